-- BADailyRTMBCRAmount
with operands as (
    {{ align(
        ruc=ref('ba_daily_resource_ruc_uplift_amount'),
        rtm=ref('ba_daily_resource_rtm_uplift_amount')
    ) }}
)

select
    {{ grain() }},
    -(ruc + rtm) as value
from operands
