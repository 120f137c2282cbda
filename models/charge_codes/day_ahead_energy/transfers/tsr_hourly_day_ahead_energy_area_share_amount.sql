-- TSRHourlyDayAheadEnergyAreaShareAmount
with operands as (
    {{ align(
        revenue=ref('tsr_hourly_day_ahead_energy_transfer_revenue_amount'),
        is_held=looked_up(ref('ba_transfer_pathway2_holder_flag')),
        is_held_by_hour=looked_up(ref('ba_hourly_transfer_pathway2_holder_flag'), missing='null')
    ) }}
)

select
    {{ grain() }},
    {{ divide('(1 - coalesce(is_held_by_hour, is_held)) * revenue', 2) }} as value
from operands
