-- BAHourlyMarketServicesEnergySchedQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('ba_res_hourly_market_services_energy_sched_quantity') }}
where baa = 'CISO'
group by {{ grain() }}
