-- Nodal15MFMMMCCPrice
with operands as (
    {{ align(
        by_area=ref('baa_nodal_15m_fmm_mcc_price'),
        total=ref('nodal_15m_fmm_total_mcc_price'),
        is_loaded_by_area=has_row(ref('baa_nodal_15m_fmm_mcc_price'))
    ) }}
)

select
    {{ grain() }},
    case
        when is_loaded_by_area = 1 then by_area
        else total
    end as value
from operands
