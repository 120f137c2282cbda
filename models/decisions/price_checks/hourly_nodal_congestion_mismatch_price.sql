-- HourlyNodalCongestionMismatchPrice
with operands as (
    {{ align(
        unexplained=ref('hourly_nodal_unexplained_congestion_price'),
        shared=looked_up(ref('hourly_nodal_reference_offset_price')),
        binding=row_count(ref('baa_hourly_constraint_shadow_price')),
        along=looked_up(ref('baa_hourly_constraint_shadow_price'), where='value > 0'),
        against=looked_up(ref('baa_hourly_constraint_shadow_price'), where='value < 0')
    ) }}
)

select
    {{ grain() }},
    unexplained - shared as value
from operands
-- Half a cent for each price, and half of the fourth decimal of each factor (C30).
where abs(unexplained - shared) > 0.005 * (1 + binding) + 0.00005 * (along - against)
