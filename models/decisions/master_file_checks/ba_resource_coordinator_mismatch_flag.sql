-- BAResourceCoordinatorMismatchFlag
with operands as (
    {{ align(
        day_ahead=rows_of(ref('ba_resource_edam_registration_flag'), where="resource_type = 'GEN'"),
        real_time=looked_up(ref('ba_resource_weim_registration_flag'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where day_ahead = 1 and real_time = 0 and baa <> 'CISO'
