-- BAANodal5MRTDMPMCompetitivePrice
with operands as (
    {{ align(
        price=ref('baa_nodal_5m_rtd_mpm_price'),
        congestion=looked_up(ref('baa_nodal_5m_rtd_mpm_uncompetitive_mcc_price')),
        differential=looked_up(ref('baa_5m_rtd_mpm_differential_price')),
        is_uncompetitive=looked_up(ref('baa_5m_rtd_mpm_uncompetitive_flag'))
    ) }}
)

select
    {{ grain() }},
    price - congestion - is_uncompetitive * differential as value
from operands
