-- BAResource5MRTDMPMMitigatedBidPrice
with operands as (
    {{ align(
        bid=ref('ba_hourly_resource_submitted_real_time_bid_price'),
        competitive=looked_up(ref('ba_resource_5m_rtd_mpm_competitive_price')),
        is_mitigated=has_row(ref('ba_resource_5m_rtd_mpm_competitive_price')),
        default_bid=looked_up(ref('ba_resource_real_time_deb_price')),
        has_default=has_row(ref('ba_resource_real_time_deb_price'))
    ) }}
)

select
    {{ grain() }},
    least(bid, greatest(competitive, default_bid)) as value
from operands
where is_mitigated = 1 and has_default = 1
