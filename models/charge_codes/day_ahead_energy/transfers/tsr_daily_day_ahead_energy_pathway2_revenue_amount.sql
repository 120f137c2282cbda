-- TSRDailyDayAheadEnergyPathway2RevenueAmount
with operands as (
    {{ align(
        per=['trading_hour'],
        is_pathway_2=ref('ba_transfer_pathway2_holder_flag'),
        is_by_hour=has_row(ref('ba_hourly_transfer_pathway2_holder_flag')),
        revenue=looked_up(ref('tsr_hourly_day_ahead_energy_transfer_revenue_amount'))
    ) }}
)

select
    {{ grain() }},
    {{ divide('sum((1 - is_by_hour) * revenue)', 2) }} as value
from operands
where is_pathway_2 = 1
group by {{ grain() }}
