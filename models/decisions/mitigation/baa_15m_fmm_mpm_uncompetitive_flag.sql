-- BAA15MFMMMPMUncompetitiveFlag
with operands as (
    {{ align(
        differential=ref('baa_15m_fmm_mpm_differential_price'),
        rsi=looked_up(ref('baa_15m_fmm_mpm_rsi_ratio')),
        has_rsi=has_row(ref('baa_15m_fmm_mpm_rsi_ratio'))
    ) }}
)

select
    {{ grain() }},
    case
        when differential > 0 and has_rsi = 1 and rsi < 1 then 1
        else 0
    end as value
from operands
