-- BAHourlyResourceHASPReversalAmount
with operands as (
    {{ align(
        per=['pnode'],
        reversed=ref('ba_hourly_resource_nodal_hasp_reversal_mw'),
        day_ahead_price=looked_up(ref('ba_hourly_resource_day_ahead_applied_lmp')),
        fmm_price=looked_up(ref('hourly_nodal_average_fmm_lmp'))
    ) }}
)

select
    {{ grain() }},
    sum(greatest(0, reversed * (day_ahead_price - fmm_price))) as value
from operands
group by {{ grain() }}
