-- BAA5MRTDETSRAllocationRatio
with operands as (
    {{ align(
        weight=ref('baa_5m_rtd_eim_transfer_resource_quantity'),
        hourly_weight=looked_up(ref('baa_hourly_rtd_total_eim_transfer_resource_quantity'))
    ) }}
)

select
    {{ grain() }},
    {{ divide('weight', 'hourly_weight') }} as value
from operands
