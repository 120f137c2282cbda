-- TSRHourlyDayAheadEnergyTransferRevenueAmount
with operands as (
    {{ align(
        per=ref('ba_hourly_tsr_day_ahead_energy_quantity'),
        inflow=ref('ba_hourly_tsr_day_ahead_energy_quantity'),
        own_price=looked_up(ref('baa_hourly_day_ahead_applied_mec_price')),
        other_price=looked_up(ref('counter_baa_hourly_day_ahead_mec_price'))
    ) }}
)

select
    {{ grain() }},
    sum(inflow * (own_price - other_price)) as value
from operands
group by {{ grain() }}
