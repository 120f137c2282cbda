-- BAEntityCoordinatorMismatchFlag
with operands as (
    {{ align(
        day_ahead=ref('baa_entity_sc_flag'),
        real_time=ref('ba_weim_entity_flag'),
        in_edam=looked_up(ref('baa_edam_participation_flag'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where in_edam = 1 and day_ahead <> real_time and baa <> 'CISO'
