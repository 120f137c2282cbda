{{ config(severity='warn') }}

{% set bids = ref('ba_hourly_resource_ifm_energy_bid_price') %}
with operands as (
    {{ align(
        per=ref('ba_hourly_resource_ifm_commitment_flag'),
        drawn=rows_of(ref('ba_hourly_resource_ifm_segment_quantity'), where="value < 0 and bid_segment = ''"),
        is_committed=looked_up(ref('ba_hourly_resource_ifm_commitment_flag')),
        has_bid=has_row(bids),
        has_blank_bid=has_row(bids, where="bid_segment = ''")
    ) }}
)

select
    business_associate,
    resource,
    trading_hour,
    drawn as energy
from operands
where is_committed = 1 and has_bid = 1 and has_blank_bid = 0
