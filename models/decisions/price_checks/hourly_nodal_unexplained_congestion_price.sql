-- HourlyNodalUnexplainedCongestionPrice
with operands as (
    {{ align(
        price=ref('hourly_nodal_day_ahead_lmp'),
        loaded=looked_up(ref('hourly_nodal_day_ahead_mcc_price')),
        implied=looked_up(ref('baa_hourly_nodal_implied_mcc_price')),
        has_factor=looked_up(ref('nodal_shift_factor_flag'))
    ) }}
)

select
    {{ grain() }},
    loaded - implied as value
from operands
where
    has_factor = 1
    and exists (select 1 from {{ ref('baa_hourly_constraint_shadow_price') }})
    and exists (select 1 from {{ ref('hourly_nodal_day_ahead_mcc_price') }})
