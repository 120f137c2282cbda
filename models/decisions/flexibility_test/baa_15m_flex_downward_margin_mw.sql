-- BAA15MFlexDownwardMarginMW
with operands as (
    {{ align(
        forecast=ref('baa_15m_real_time_load_forecast_mw'),
        reachable=looked_up(ref('ba_15m_resource_lowest_reachable_mw')),
        scheduled=looked_up(ref('baa_15m_flex_position_mw')),
        tagged=looked_up(ref('baa_15m_tagged_net_import_mw')),
        in_pool=looked_up(ref('baa_hourly_edam_downward_pool_flag'))
    ) }}
)

select
    {{ grain() }},
    forecast - reachable - case when in_pool = 1 then scheduled else tagged end as value
from operands
