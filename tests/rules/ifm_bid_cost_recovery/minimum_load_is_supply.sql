{{ config(severity='warn') }}

with operands as (
    {{ align(
        per=ref('ba_hourly_resource_ifm_segment_quantity'),
        unpriced=rows_of(ref('ba_hourly_resource_ifm_self_scheduled_quantity'), where='value = 0'),
        energy=looked_up(ref('ba_hourly_resource_ifm_segment_quantity')),
        is_committed=looked_up(ref('ba_hourly_resource_ifm_commitment_flag'))
    ) }}
)

select
    business_associate,
    resource,
    bid_segment,
    trading_hour,
    energy
from operands
where is_committed = 1 and energy < 0
