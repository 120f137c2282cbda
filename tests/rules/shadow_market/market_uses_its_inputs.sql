{{ config(severity='warn') }}

{% set resource = ['business_associate', 'resource'] %}
{% set ranges, nodes = ref('shadow_market_ranges'), ref('baa_cleared_node_flag') %}
{% set capacity, prices = ref('ba_hourly_resource_capacity_bid_mw'), ref('ba_hourly_resource_submitted_bid_price') %}

with limited as (
    {% for limits in [
        ref('resource_minimum_load_mw'), ref('resource_start_up_cost_amount'), ref('resource_minimum_load_cost_amount'),
        ref('resource_minimum_up_time_count'), ref('resource_minimum_down_time_count'),
        ref('resource_initial_status_count'), ref('resource_ramp_up_rate_mw'), ref('resource_ramp_down_rate_mw'),
        ref('resource_initial_output_mw'), ref('resource_daily_energy_max_quantity'),
        ref('resource_daily_energy_min_quantity'), ref('resource_storage_max_quantity'),
        ref('resource_storage_min_quantity'), ref('resource_storage_efficiency_factor'),
        ref('resource_ghg_area_flag'), ref('resource_ghg_pseudo_tie_flag')
    ] %}
        select resource from {{ limits }}
        {{ 'union distinct' if not loop.last }}
    {% endfor %}
),

factors as (
    {% for factors in [ref('constraint_applied_shift_factor'), ref('constraint_hourly_shift_factor')] %}
        select distinct
            factors.intertie,
            nodes.pnode is not null as is_reached
        from {{ factors }} as factors
        left join {{ nodes }} as nodes on factors.pnode = nodes.pnode
        {{ 'union distinct' if not loop.last }}
    {% endfor %}
),

reserves as (
    {{ align(
        per=capacity,
        offered=capacity,
        price=rows_of(prices, where="service <> 'ENERGY'"),
        has_width=has_row(capacity),
        is_variable=has_row(ref('ba_hourly_resource_ver_forecast_mw')),
        has_steps=has_row(ref('ba_hourly_resource_energy_bid_mw')),
        has_top=has_row(ref('ba_hourly_resource_ceiling_mw'))
    ) }}
),

self_schedules as (
    {{ align(
        per=ref('ba_hourly_resource_day_ahead_self_schedule_mw'),
        asked=ref('ba_hourly_resource_day_ahead_self_schedule_mw'),
        applied=looked_up(ref('ba_hourly_resource_applied_self_schedule_mw')),
        highest=looked_up(ref('ba_hourly_resource_day_ahead_bid_max_mw'), missing='null')
    ) }}
),

provided as (
    {{ align(
        per=ref('baa_hourly_as_requirement_mw'),
        required=ref('baa_hourly_as_requirement_mw'),
        supplied=looked_up(ref('ba_hourly_resource_as_self_provision_mw')),
        received=looked_up(ref('tsr_hourly_as_self_provision_mw'))
    ) }}
),

{% for name, width, price in [
    ('virtuals', ref('ba_hourly_nodal_virtual_bid_mw'), ref('ba_hourly_nodal_virtual_bid_price')),
    ('adders', ref('ba_hourly_resource_ghg_bid_mw'), ref('ba_hourly_resource_submitted_ghg_bid_price')),
    ('curves', ref('baa_hourly_ir_demand_curve_mw'), ref('baa_hourly_ir_demand_curve_price'))
] %}
    {{ name }} as ({{ align(per=price, price=price, has_width=has_row(width)) }}),
{% endfor %}

constraints as (
    select distinct intertie from {{ ref('shadow_market_constraints') }}
)

{{ gaps(
    ('A limit, cost or flag is of a resource that does not bid', 'limited', ['resource'],
        'resource not in (select resource from ' ~ ranges ~ ')'),
    ('A loss factor is at a node at which nobody bids', ref('nodal_loss_factor'), ['pnode'],
        'pnode not in (select pnode from ' ~ nodes ~ ')'),
    ('A constraint has no shift factor at any node of the market', 'constraints', ['intertie'],
        'intertie in (select intertie from factors) and intertie not in (select intertie from factors where is_reached)'),
    ('A constraint has shift factors but no limit', 'factors', ['intertie'],
        'is_reached and intertie not in (select intertie from constraints)'),
    ('A constraint has a reverse limit but no limit', ref('constraint_reverse_limit_mw'), ['intertie'],
        'intertie not in (select intertie from constraints)'),
    ('A price has no BAHourlyResourceCapacityBidMW', 'reserves', resource + ['service', 'trading_hour'],
        "has_width = 0 and (service <> 'RCU' or is_variable = 0)"),
    ('A capacity bid has no energy bid or range behind it', 'reserves', resource + ['service', 'trading_hour'],
        'offered > 0 and has_steps + has_top = 0'),
    ('Only CISO buys ancillary services', 'reserves', resource + ['service', 'trading_hour'],
        "offered > 0 and baa <> 'CISO' and service not in ('IRU', 'IRD', 'RCU', 'RCD')"),
    ('Outside CISO, an ancillary requirement is met only as far as it is self-provided', 'provided',
        ['baa', 'service', 'trading_hour'], "baa <> 'CISO' and required > supplied + received"),
    ('A self-schedule is above the forecast, which replaces it', 'self_schedules', resource + ['trading_hour'],
        'asked > applied and applied >= 0'),
    ('A self-schedule is above BAHourlyResourceDayAheadBidMaxMW, and overrides it', 'self_schedules',
        resource + ['trading_hour'], 'applied > 0 and applied > highest'),
    ('A price has no BAHourlyNodalVirtualBidMW', 'virtuals', ['business_associate', 'pnode', 'trading_hour'],
        'has_width = 0'),
    ('A price has no BAHourlyResourceGHGBidMW', 'adders', resource + ['trading_hour'], 'has_width = 0'),
    ('A price has no BAAHourlyIRDemandCurveMW', 'curves', ['baa', 'service', 'trading_hour'], 'has_width = 0')
) }}
