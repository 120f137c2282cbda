{{ config(severity='warn') }}

with operands as (
    {{ align(
        per=ref('baa_hourly_eim_transfer_to_tagged_quantity'),
        tagged_in=ref('baa_hourly_eim_transfer_to_tagged_quantity'),
        tagged_out=ref('baa_hourly_eim_transfer_from_tagged_quantity'),
        hourly_weight=looked_up(ref('baa_hourly_rtd_total_eim_transfer_resource_quantity'))
    ) }}
)

select
    resource,
    baa,
    trading_hour,
    tagged_in,
    tagged_out
from operands
where hourly_weight = 0 and (tagged_in <> 0 or tagged_out <> 0)
