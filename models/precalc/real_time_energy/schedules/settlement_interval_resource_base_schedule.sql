-- SettlementIntervalResourceBaseSchedule
with operands as (
    {{ align(
        base=ref('baa_interval_resource_base_schedule'),
        pumping=ref('weim_pumped_storage_interval_resource_base_schedule')
    ) }}
)

select
    {{ grain() }},
    base + pumping as value
from operands
