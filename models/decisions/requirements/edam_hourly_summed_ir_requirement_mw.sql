-- EDAMHourlySummedIRRequirementMW
with operands as (
    {{ align(
        requirement=ref('baa_hourly_ir_requirement_mw')
    ) }}
)

select
    {{ grain() }},
    requirement as value
from operands
