-- BAAHourlyRUCBCRAdjustmentAmount
with operands as (
    {{ align(
        uplift=ref('baa_hourly_ruc_bcr_amount'),
        transfer_in=looked_up(ref('baa_hourly_rc_net_transfer_mw')),
        demand=looked_up(ref('baa_hourly_measured_demand_quantity')),
        importers=looked_up(ref('hourly_ruc_transfer_in_quantity'))
    ) }}
)

select
    {{ grain() }},
    case
        when importers > 0
            then uplift * {{ divide('greatest(0, -transfer_in)', 'greatest(0, -transfer_in) + demand') }}
        else 0
    end as value
from operands
