-- BA15MResourceFMMMissingGHGInputFlag
with operands as (
    {{ align(
        attributed=rows_of(ref('ba_15m_resource_fmm_ghg_attribution_mw'), where="value > 0"),
        is_checked=has_row(ref('ba_15m_resource_fmm_ghg_attribution_limit_mw'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where is_checked = 0
