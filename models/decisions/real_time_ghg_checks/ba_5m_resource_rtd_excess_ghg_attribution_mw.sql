-- BA5MResourceRTDExcessGHGAttributionMW
with operands as (
    {{ align(
        allowed=ref('ba_5m_resource_rtd_ghg_attribution_limit_mw'),
        attributed=looked_up(ref('ba_5m_resource_rtd_ghg_attribution_mw'))
    ) }}
)

select
    {{ grain() }},
    attributed - allowed as value
from operands
where {{ exceeds('attributed', 'allowed') }}
