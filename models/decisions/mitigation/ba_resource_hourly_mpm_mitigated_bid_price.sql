-- BAResourceHourlyMPMMitigatedBidPrice
with operands as (
    {{ align(
        bid=ref('ba_hourly_resource_submitted_bid_price'),
        competitive=looked_up(ref('ba_resource_hourly_mpm_competitive_price')),
        is_mitigated=has_row(ref('ba_resource_hourly_mpm_competitive_price')),
        default_bid=looked_up(ref('ba_resource_day_ahead_deb_price')),
        has_default=has_row(ref('ba_resource_day_ahead_deb_price')),
        availability_bid=looked_up(ref('default_availability_bid_price'), missing=55)
    ) }}
)

select
    {{ grain() }},
    case
        when service = 'ENERGY' then least(bid, greatest(competitive, default_bid))
        else least(bid, greatest(competitive, availability_bid))
    end as value
from operands
where is_mitigated = 1 and (has_default = 1 or service <> 'ENERGY')
