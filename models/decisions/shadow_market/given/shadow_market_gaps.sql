-- One row per problem and place.
{% set resource = ['business_associate', 'resource'] %}

with bids as (
    select * from {{ ref('shadow_market_bids') }}
),

resources as (
    {{ align(
        per=ref('ba_hourly_resource_ceiling_mw'),
        to_sell=rows_of(ref('ba_hourly_resource_energy_bid_mw'), where='value > 0'),
        to_buy=rows_of(ref('ba_hourly_resource_energy_bid_mw'), where='value < 0'),
        scheduled=ref('ba_hourly_resource_applied_self_schedule_mw'),
        top_mw=ref('ba_hourly_resource_ceiling_mw'),
        has_top=has_row(ref('ba_hourly_resource_ceiling_mw')),
        has_steps=has_row(ref('ba_hourly_resource_energy_bid_mw')),
        is_unit=has_row(ref('resource_minimum_load_mw')),
        is_storage=has_row(ref('resource_storage_max_quantity')),
        has_charge=has_row(ref('resource_storage_initial_quantity')),
        has_forecast=has_row(ref('baa_hourly_rse_demand_mw')),
        has_export_limit=has_row(ref('baa_hourly_net_export_limit_mw'))
    ) }}
),

two_way as (
    select
        business_associate,
        resource,
        trading_hour,
        max(case when megawatts < 0 then price end) - min(case when megawatts > 0 then price end) as overlap
    from bids
    where service = 'ENERGY' and resource_type <> 'VIRTUAL'
    group by business_associate, resource, trading_hour
),

days as (
    select
        business_associate,
        resource,
        max(to_sell) > 0 and min(least(to_buy, scheduled)) < 0 as goes_both_ways,
        max(is_storage) as is_storage,
        max(has_charge) as has_charge
    from resources
    group by business_associate, resource
),

prices as (
    {{ align(
        per=ref('ba_hourly_resource_submitted_bid_price'),
        price=ref('ba_hourly_resource_submitted_bid_price'),
        has_width=has_row(ref('ba_hourly_resource_energy_bid_mw')),
        copies=row_count(ref('ba_hourly_resource_submitted_bid_price'), over='bid_segment')
    ) }}
),

nodes as (
    select
        nodes.baa,
        nodes.pnode,
        coalesce(islands.value, 0) as island,
        count(*) over (partition by nodes.pnode) as area_count,
        max(coalesce(islands.value, 0)) over (partition by nodes.baa) as area_island
    from {{ ref('baa_cleared_node_flag') }} as nodes
    left join {{ ref('derived_shift_factors') }} as islands on nodes.pnode = islands.pnode and islands.item = 'island'
),

ghg_nodes as (
    select
        pnode,
        ghg_area,
        count(*) over (partition by pnode) as area_count
    from {{ ref('ghg_area_cleared_node_flag') }}
),

-- The GHG constraint is by node, so one resource must not take the others at its node into a regulation area.
mixed_nodes as (
    select
        ranges.pnode,
        ranges.resource
    from {{ ref('shadow_market_ranges') }} as ranges
    inner join ghg_nodes on ranges.pnode = ghg_nodes.pnode
    where
        ranges.resource_type <> 'VIRTUAL'
        {% for flags, key in [
            (ref('baa_ghg_area_flag'), 'baa'),
            (ref('resource_ghg_area_flag'), 'resource'),
            (ref('resource_ghg_pseudo_tie_flag'), 'resource')
        ] %}
            and not exists (
                select 1 from {{ flags }} as flags
                where flags.{{ key }} = ranges.{{ key }} and flags.ghg_area = ghg_nodes.ghg_area and flags.value = 1
            )
        {% endfor %}
),

limited as (
    {{ align(
        per=ref('baa_hourly_constraint_limit_mw'),
        daily=ref('baa_constraint_limit_mw'),
        hourly=ref('baa_hourly_constraint_limit_mw'),
        has_daily=has_row(ref('constraint_applied_shift_factor')),
        has_hourly=has_row(ref('constraint_hourly_shift_factor')),
        is_branch=has_row(ref('branch_reactance_ratio'))
    ) }}
),

owners as (
    select
        intertie,
        count(distinct baa) as area_count
    from limited
    group by intertie
),

entities as (
    select
        areas.baa,
        count(flags.baa) as entity_count
    from {{ ref('shadow_market_areas') }} as areas
    left join {{ ref('baa_entity_sc_flag') }} as flags on areas.baa = flags.baa and flags.value = 1
    group by areas.baa
)

{{ gaps(
    ('No bid or self-schedule is loaded', source('store', 'run'), [], 'not exists (select 1 from resources)'),
    ('BAResourcePricingNodeFlag is missing', ref('shadow_market_ranges'), resource, 'pnode is null'),
    ('A bid has no price', 'bids', resource + ['service', 'bid_segment', 'trading_hour'],
        'price is null and megawatts <> 0'),
    ('A bid segment may not be named SELF or MINIMUM', 'bids', resource, "bid_segment in ('SELF', 'MINIMUM')"),
    ('A price has no BAHourlyResourceEnergyBidMW', 'prices', resource + ['bid_segment', 'trading_hour'],
        "service = 'ENERGY' and has_width = 0"),
    ('A capacity bid has several prices', 'prices', resource + ['service', 'trading_hour'],
        "service <> 'ENERGY' and copies > 1"),
    ('A range or forecast has neither BAHourlyResourceEnergyBidMW nor a self-schedule', 'resources',
        resource + ['trading_hour'], 'top_mw > 0 and has_steps + is_unit = 0 and scheduled = 0'),
    ('The resource type must be GEN, LOAD, ITIE or ETIE', 'resources', resource + ['resource_type'],
        "resource_type not in ('GEN', 'LOAD', 'ITIE', 'ETIE')"),
    ('Load and exports buy, so their MW must be negative', 'resources', resource + ['trading_hour'],
        "resource_type in ('LOAD', 'ETIE') and greatest(to_sell, scheduled) > 0"),
    ('Imports and committed units sell, so their MW must be positive', 'resources', resource + ['trading_hour'],
        "(resource_type = 'ITIE' or is_unit = 1) and least(to_buy, scheduled) < 0"),
    ('A resource bids more to buy than it asks to sell', 'two_way', resource + ['trading_hour'], 'overlap > 0'),
    ('Storage needs ResourceStorageMaxQuantity and ResourceStorageInitialQuantity', 'days', resource,
        '(goes_both_ways or is_storage = 1) and is_storage * has_charge = 0'),
    ('RUC needs BAAZoneHourlyBaseLoadForecastMW', 'resources', ['baa', 'trading_hour'],
        "has_forecast = 0 and exists (select 1 from bids where service in ('RCU', 'RCD'))"),
    ('A net export limit needs BAAZoneHourlyBaseLoadForecastMW', 'resources', ['baa', 'trading_hour'],
        'has_export_limit = 1 and has_forecast = 0'),
    ('A net export limit needs BAHourlyResourceDayAheadBidMaxMW', 'resources', resource + ['trading_hour'],
        'has_export_limit = 1 and to_sell > 0 and has_top = 0'),
    ('BAAHourlyIRDemandCurvePrice is missing', ref('shadow_market_demand_curves'),
        ['baa', 'service', 'bid_segment', 'trading_hour'], 'price is null'),
    ('An area needs exactly one BAAEntitySCFlag', 'entities', ['baa'], 'entity_count <> 1'),
    ('A node is in several areas', 'nodes', ['pnode'], 'area_count > 1'),
    ('A node is in several GHG regulation areas', 'ghg_nodes', ['pnode'], 'area_count > 1'),
    ('A resource outside a GHG regulation area shares its node with one inside. Give that one a node of its own',
        'mixed_nodes', ['pnode', 'resource'], 'true'),
    ('A GHG bid is for a regulation area in which no node lies', 'bids', ['ghg_area'],
        "service = 'GHG' and ghg_area not in (select ghg_area from ghg_nodes)"),
    ('No branch joins a node to the rest of its area', 'nodes', ['baa', 'pnode'], 'island <> area_island'),
    ('A branch needs BranchEndCode 1 at one node, -1 at another, and a reactance other than 0',
        ref('network_branches'), ['intertie'], 'not is_whole'),
    ('The reactances around a branch cancel out', ref('network_branches'), ['intertie'],
        'is_whole and from_node not in (select pnode from ' ~ ref('derived_shift_factors') ~ ')'),
    ('A constraint has neither shift factors nor a branch', 'limited', ['intertie', 'trading_hour'],
        'has_daily + has_hourly + is_branch = 0'),
    ('A constraint has limits in several areas', 'owners', ['intertie'], 'area_count > 1')
) }}
