-- NodalGHGAreaFlag
with components as (
    {% for prices in [
        ref('ghg_area_hourly_nodal_day_ahead_applied_mgc_price'),
        ref('ghg_area_nodal_15m_fmm_applied_mgc_price'),
        ref('ghg_area_nodal_5m_rtd_applied_mgc_price')
    ] %}
        select distinct {{ grain() }} from {{ prices }}
        where value <> 0
        {{ 'union distinct' if not loop.last }}
    {% endfor %}
)

select
    {{ grain() }},
    1 as value
from components
