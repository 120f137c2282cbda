-- BAAEDAMWithoutWEIMFlag
with operands as (
    {{ align(
        in_edam=ref('baa_edam_participation_flag'),
        in_weim=looked_up(ref('baa_weim_participation_flag'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where in_edam = 1 and in_weim = 0 and baa <> 'CISO'
