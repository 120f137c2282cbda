-- EDAMHourlyDiversityBenefitMW
with operands as (
    {{ align(
        footprint=ref('edam_hourly_ir_requirement_mw'),
        summed=looked_up(ref('edam_hourly_summed_ir_requirement_mw'))
    ) }}
)

select
    {{ grain() }},
    greatest(0, summed - footprint) as value
from operands
