-- BAResource15MFMMMPMMissingInputFlag
with operands as (
    {{ align(
        bid=rows_of(ref('ba_hourly_resource_submitted_real_time_bid_price'), where="resource_type in ('GEN', 'ITIE')"),
        is_mitigated=has_row(ref('ba_resource_15m_fmm_mpm_competitive_price')),
        has_result=has_row(ref('ba_resource_15m_fmm_mpm_mitigated_bid_price')),
        is_priced=looked_up(ref('ba_resource_15m_fmm_mpm_priced_flag')),
        is_uncompetitive=looked_up(ref('baa_15m_fmm_mpm_uncompetitive_flag'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where (is_mitigated = 1 and has_result = 0) or (is_uncompetitive = 1 and is_priced = 0)
