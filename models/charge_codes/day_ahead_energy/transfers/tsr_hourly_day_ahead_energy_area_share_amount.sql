-- TSRHourlyDayAheadEnergyAreaShareAmount
with operands as (
    {{ align(
        revenue=ref('tsr_hourly_day_ahead_energy_transfer_revenue_amount'),
        is_pathway_2=looked_up(ref('ba_transfer_pathway2_holder_flag'))
    ) }}
)

select
    {{ grain() }},
    {{ divide('(1 - is_pathway_2) * revenue', 2) }} as value
from operands
