-- BADailyRoundingShareAmount
with operands as (
    {{ align(
        demand=ref('ba_hourly_measured_demand_quantity'),
        total_demand=looked_up(ref('market_daily_measured_demand_quantity')),
        rounding=looked_up(ref('market_daily_rounding_amount'))
    ) }}
)

select
    {{ grain() }},
    round(-rounding * {{ divide('demand', 'total_demand') }}, 2) as value
from operands
where demand > 0
