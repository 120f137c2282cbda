-- BAAHourlyRTMBCRDistributionAmount
with operands as (
    {{ align(
        transfer_in=ref('baa_hourly_real_time_net_transfer_quantity'),
        importers=looked_up(ref('hourly_rtm_transfer_in_quantity')),
        adjustments=looked_up(ref('hourly_rtm_bcr_adjustment_amount'))
    ) }}
)

select
    {{ grain() }},
    adjustments * {{ divide('greatest(0, transfer_in)', 'importers') }} as value
from operands
