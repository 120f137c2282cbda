-- BAA5MRTDEIMTransferResourceQuantity
-- The guide's 0.0001 spreads a tiny tag evenly when nothing was dispatched.
with operands as (
    {{ align(
        outgoing=ref('ba_baa_transfer_system_resource_rtd_schedule_from_qty'),
        incoming=ref('ba_baa_transfer_system_resource_rtd_schedule_to_qty'),
        tagged_out=ref('baa_hourly_eim_transfer_from_tagged_quantity'),
        tagged_in=ref('baa_hourly_eim_transfer_to_tagged_quantity'),
        dispatched_hours=ref('baa_hourly_rtd_schedule_transfer_resource_quantity')
    ) }}
)

select
    {{ grain() }},
    case
        when outgoing + incoming = 0 and abs(tagged_out + tagged_in) < 1 then 0.0001
        else outgoing + incoming
    end as value
from operands
