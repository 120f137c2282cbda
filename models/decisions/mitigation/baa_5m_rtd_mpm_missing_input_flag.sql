-- BAA5MRTDMPMMissingInputFlag
with operands as (
    {{ align(
        cost=ref('baa_5m_rtd_mpm_marginal_price'),
        prices=ref('baa_nodal_5m_rtd_mpm_price'),
        differential=looked_up(ref('baa_5m_rtd_mpm_differential_price')),
        is_compared=has_row(ref('baa_5m_rtd_mpm_differential_price')),
        has_rsi=has_row(ref('baa_5m_rtd_mpm_rsi_ratio'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where baa <> 'CISO' and (is_compared = 0 or (differential > 0 and has_rsi = 0))
