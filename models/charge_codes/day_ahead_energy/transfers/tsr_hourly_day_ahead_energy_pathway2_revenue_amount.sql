-- TSRHourlyDayAheadEnergyPathway2RevenueAmount
with operands as (
    {{ align(
        is_pathway_2=ref('ba_hourly_transfer_pathway2_holder_flag'),
        revenue=looked_up(ref('tsr_hourly_day_ahead_energy_transfer_revenue_amount'))
    ) }}
)

select
    {{ grain() }},
    {{ divide('revenue', 2) }} as value
from operands
where is_pathway_2 = 1
