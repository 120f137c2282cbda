-- BAResHourlyMarketServicesEnergySchedQuantity
with operands as (
    {{ align(
        per=['trading_interval'],
        day_ahead=ref('ba_res_settlement_interval_market_services_da_sched_quantity'),
        fmm=ref('ba_res_settlement_interval_market_services_fmm_quantity'),
        real_time=ref('ba_res_settlement_interval_market_services_rt_sched_quantity'),
        tor=ref('ba_res_settlement_interval_market_services_tor_quantity')
    ) }}
)

select
    {{ grain() }},
    sum(greatest(day_ahead + fmm + real_time - tor, 0)) as value
from operands
group by {{ grain() }}
