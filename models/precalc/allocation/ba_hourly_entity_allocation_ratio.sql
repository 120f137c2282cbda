-- BAHourlyEntityAllocationRatio
with operands as (
    {{ align(
        is_entity=ref('baa_entity_sc_flag')
    ) }}
)

select
    {{ grain() }},
    is_entity as value
from operands
where is_entity = 1
