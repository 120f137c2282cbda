-- SettlementIntervalFMMLoadFollowingSelfSchdQuantity
with operands as (
    {{ align(
        self_schedule=rows_of(
            ref('fmm_self_schedule_quantity_15m'),
            where="resource_type in ('ITIE', 'ETIE') and load_following_flag = 'YES'"
        )
    ) }}
)

select
    {{ grain() }},
    {{ divide('self_schedule', 12) }} as value
from operands
