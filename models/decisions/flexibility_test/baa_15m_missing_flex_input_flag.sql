-- BAA15MMissingFlexInputFlag
{% set own, joint = ref('baa_15m_uncertainty_requirement_mw'), ref('group_15m_uncertainty_requirement_mw') %}

with operands as (
    {{ align(
        per=ref('baa_15m_real_time_load_forecast_mw'),
        forecast=ref('baa_15m_real_time_load_forecast_mw'),
        in_upward_pool=rows_of(ref('baa_hourly_edam_upward_pool_flag'), where='value = 1'),
        in_downward_pool=rows_of(ref('baa_hourly_edam_downward_pool_flag'), where='value = 1'),
        has_forecast=has_row(ref('baa_15m_real_time_load_forecast_mw')),
        has_bids=has_row(ref('ba_hourly_resource_real_time_offered_max_mw')),
        has_tags=has_row(ref('baa_15m_tagged_net_import_mw')),
        own_up=has_row(own, where="service = 'FRU'"),
        own_down=has_row(own, where="service = 'FRD'"),
        joint_up=has_row(joint, where="service = 'FRU' and area_group = 'POOL'"),
        joint_down=has_row(joint, where="service = 'FRD' and area_group = 'POOL'")
    ) }}
),

tested as (
    select
        *,
        max(has_forecast) over (partition by trading_hour, trading_interval) as is_tested
    from operands
)

{% for lacking, condition in [
    ('FORECAST', 'has_forecast = 0'),
    ('BIDS', 'has_bids = 0'),
    ('UNCERTAINTY', 'least(own_up + in_upward_pool * joint_up, own_down + in_downward_pool * joint_down) = 0'),
    ('TAGS', 'has_tags + in_upward_pool * in_downward_pool = 0')
] %}
    select
        baa,
        '{{ lacking }}' as component_type,
        trading_hour,
        trading_interval,
        1 as value
    from tested
    where is_tested = 1 and {{ condition }}
    {{ 'union all' if not loop.last }}
{% endfor %}
