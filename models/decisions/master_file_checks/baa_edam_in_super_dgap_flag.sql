-- BAAEDAMInSuperDGAPFlag
with operands as (
    {{ align(
        is_member=ref('baa_super_dgap_flag'),
        in_edam=looked_up(ref('baa_edam_participation_flag'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where is_member = 1 and in_edam = 1
