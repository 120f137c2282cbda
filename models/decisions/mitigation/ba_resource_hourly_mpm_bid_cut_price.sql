-- BAResourceHourlyMPMBidCutPrice
with operands as (
    {{ align(
        mitigated=ref('ba_resource_hourly_mpm_mitigated_bid_price'),
        bid=looked_up(ref('ba_hourly_resource_submitted_bid_price'))
    ) }}
)

select
    {{ grain() }},
    bid - mitigated as value
from operands
where {{ exceeds('bid', 'mitigated') }}
