-- BAAHourlyRTMNetBCRAmount
with operands as (
    {{ align(
        uplift=ref('baa_hourly_rtm_bcr_amount'),
        adjustment=ref('baa_hourly_rtm_bcr_adjustment_amount'),
        distribution=ref('baa_hourly_rtm_bcr_distribution_amount')
    ) }}
)

select
    {{ grain() }},
    uplift - adjustment + distribution as value
from operands
