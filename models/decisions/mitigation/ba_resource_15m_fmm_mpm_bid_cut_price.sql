-- BAResource15MFMMMPMBidCutPrice
with operands as (
    {{ align(
        mitigated=ref('ba_resource_15m_fmm_mpm_mitigated_bid_price'),
        bid=looked_up(ref('ba_hourly_resource_submitted_real_time_bid_price'))
    ) }}
)

select
    {{ grain() }},
    bid - mitigated as value
from operands
where {{ exceeds('bid', 'mitigated') }}
