{{ config(severity='warn') }}

{% set nodal = "(entity_type <> 'MSS' or mss_election = 'GROSS') and value <> 0" %}
with fmm as (
    {{ align(
        per=ref('ba_resource_total_fmm_iie_quantity'),
        quantity=rows_of(ref('ba_resource_total_fmm_iie_quantity'), where=nodal),
        placed=ref('ba_resource_nodal_fmm_iie_quantity')
    ) }}
),

rtd as (
    {{ align(
        per=ref('ba_resource_total_rtd_iie_quantity'),
        quantity=rows_of(ref('ba_resource_total_rtd_iie_quantity'), where=nodal),
        placed=ref('ba_resource_nodal_rtd_iie_quantity')
    ) }}
),

uie as (
    {{ align(
        per=ref('settlement_interval_real_time_uie'),
        quantity=rows_of(ref('settlement_interval_real_time_uie'), where=nodal),
        at_node=ref('ba_resource_nodal_uie_quantity'),
        at_lap=ref('ba_resource_lap_uie_quantity'),
        is_metered=has_row(ref('ba_resource_baa_rt_meter_quantity'))
    ) }}
),

{% set net = "entity_type = 'MSS' and mss_election = 'NET'" %}
net_mss as (
    {{ align(
        per=ref('settlement_interval_real_time_uie'),
        fmm=rows_of(ref('ba_resource_total_fmm_iie_quantity'), where=net),
        rtd=rows_of(ref('ba_resource_total_rtd_iie_quantity'), where=net),
        uie=rows_of(ref('settlement_interval_real_time_uie'), where=net),
        is_metered=has_row(ref('ba_resource_baa_rt_meter_quantity'), where=net)
    ) }}
),

placements as (
    select
        'FMM' as energy,
        business_associate,
        resource,
        quantity,
        placed
    from fmm
    union all
    select
        'RTD' as energy,
        business_associate,
        resource,
        quantity,
        placed
    from rtd
    union all
    select
        'UIE' as energy,
        business_associate,
        resource,
        quantity,
        at_node + at_lap as placed
    from uie
    -- The node comes with the meter row. The market's charges have rules of their own for a missing meter.
    where is_metered = 1 or not {{ is_settled('day_ahead_energy') }}
    union all
    select
        'net MSS' as energy,
        business_associate,
        resource,
        abs(fmm) + abs(rtd) + abs(uie) as quantity,
        0 as placed
    from net_mss
    where is_metered = 0
)

select
    business_associate,
    resource,
    energy,
    case when placed = 0 then 'none' else 'several' end as nodes,
    count(*) as intervals
from placements
-- A participant takes the nodal totals as reported, so nothing is left out of them.
where
    {{ is_material('placed - quantity') }} and (placed <> 0 or {{ in_market_scope() }})
    and not {{ is_settled('shadow_market') }}
group by business_associate, resource, energy, case when placed = 0 then 'none' else 'several' end
