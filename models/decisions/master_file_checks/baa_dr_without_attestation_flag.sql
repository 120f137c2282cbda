-- BAADRWithoutAttestationFlag
with operands as (
    {{ align(
        is_included=ref('baa_dr_inclusion_flag'),
        has_attested=looked_up(ref('baa_dr_attestation_flag'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where is_included = 1 and has_attested = 0
