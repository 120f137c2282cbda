-- BA5MResourceRTDMovementDeviationMW
with operands as (
    {{ align(
        rtd=ref('ba_5m_resource_rtd_forecasted_movement_mw'),
        fmm=ref('ba_15m_resource_fmm_forecasted_movement_mw')
    ) }}
)

select
    {{ grain() }},
    rtd - fmm as value
from operands
