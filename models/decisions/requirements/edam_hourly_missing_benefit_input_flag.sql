-- EDAMHourlyMissingBenefitInputFlag
with operands as (
    {{ align(
        requirement=ref('baa_hourly_ir_requirement_mw'),
        footprint=looked_up(ref('edam_hourly_ir_requirement_mw')),
        summed=looked_up(ref('edam_hourly_summed_ir_requirement_mw')),
        has_footprint=has_row(ref('edam_hourly_ir_requirement_mw'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where has_footprint = 0 or {{ exceeds('footprint', 'summed') }}
