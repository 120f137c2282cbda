-- BAAHourlyRUCBCRDistributionAmount
with operands as (
    {{ align(
        transfer_in=ref('baa_hourly_rc_net_transfer_mw'),
        importers=looked_up(ref('hourly_ruc_transfer_in_quantity')),
        adjustments=looked_up(ref('hourly_ruc_bcr_adjustment_amount'))
    ) }}
)

select
    {{ grain() }},
    adjustments * {{ divide('greatest(0, transfer_in)', 'importers') }} as value
from operands
