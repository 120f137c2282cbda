-- BA5MResourceRTDMissingGHGInputFlag
with operands as (
    {{ align(
        attributed=rows_of(ref('ba_5m_resource_rtd_ghg_attribution_mw'), where="value > 0"),
        is_checked=has_row(ref('ba_5m_resource_rtd_ghg_attribution_limit_mw'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where is_checked = 0
