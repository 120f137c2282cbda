-- BA15MResourceFMMExcessGHGAttributionMW
with operands as (
    {{ align(
        allowed=ref('ba_15m_resource_fmm_ghg_attribution_limit_mw'),
        attributed=looked_up(ref('ba_15m_resource_fmm_ghg_attribution_mw'))
    ) }}
)

select
    {{ grain() }},
    attributed - allowed as value
from operands
where {{ exceeds('attributed', 'allowed') }}
