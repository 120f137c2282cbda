-- One row per coordinator, resource, area and hour.
{% set measures = [
    ('day_ahead_mwh', [ref('settlement_interval_resouce_day_ahead_energy')]),
    ('base_schedule_mwh', [ref('settlement_interval_resource_base_schedule')]),
    ('fmm_instructed_mwh', [ref('settlement_interval_total_fmm_part1_qty')]),
    ('rtd_instructed_mwh', [ref('settlement_interval_total_iie_part1')]),
    ('other_instructed_mwh', [
        ref('settlement_interval_total_exceptional_iie'),
        ref('settlement_interval_total_manual_dispatch_iie'),
        ref('settlement_interval_residual_iie'),
        ref('settlement_interval_mss_iie'),
        ref('settlement_interval_standard_ramping_energy'),
        ref('settlement_interval_oa_energy'),
    ]),
    ('regulation_mwh', [ref('ba_resource_settlement_interval_regulation_energy')]),
    ('uninstructed_mwh', [ref('settlement_interval_real_time_uie')]),
    ('metered_mwh', [ref('settlement_interval_metered_energy')]),
] %}

-- Each five-minute table is summed to the hour before the tables are stacked.
with hourly as (
    {% for measure, relations in measures %}
        {% for relation in relations %}
            select
                business_associate,
                resource,
                resource_type,
                baa,
                trading_hour,
                '{{ measure }}' as measure,
                sum(value) as mwh
            from {{ relation }}
            group by business_associate, resource, resource_type, baa, trading_hour
            {% if not loop.last %}union all{% endif %}
        {% endfor %}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

side_by_side as (
    select
        business_associate,
        resource,
        resource_type,
        baa,
        {% for measure, relations in measures %}
            sum(case when measure = '{{ measure }}' then mwh else 0 end) as {{ measure }},
        {% endfor %}
        trading_hour
    from hourly
    group by business_associate, resource, resource_type, baa, trading_hour
)

select
    run.trade_date,
    side_by_side.business_associate,
    side_by_side.resource,
    side_by_side.resource_type,
    side_by_side.baa,
    side_by_side.trading_hour,
    {% for measure, relations in measures %}
        side_by_side.{{ measure }},
    {% endfor %}
    run.statement,
    run.run_id,
    run.is_scenario
from side_by_side
cross join {{ source('store', 'run') }} as run
