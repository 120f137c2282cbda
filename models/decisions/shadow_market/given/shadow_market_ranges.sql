-- One row per resource and hour.
with operands as (
    {{ align(
        per=ref('ba_hourly_resource_ceiling_mw'),
        offered=ref('ba_hourly_resource_energy_bid_mw'),
        scheduled=ref('ba_hourly_resource_applied_self_schedule_mw'),
        top_mw=ref('ba_hourly_resource_ceiling_mw'),
        provided=ref('ba_hourly_resource_as_self_provision_mw'),
        has_steps=has_row(ref('ba_hourly_resource_energy_bid_mw')),
        has_schedule=has_row(ref('ba_hourly_resource_applied_self_schedule_mw')),
        has_top=has_row(ref('ba_hourly_resource_ceiling_mw')),
        lowest=looked_up(ref('ba_hourly_resource_day_ahead_bid_min_mw'), missing='null'),
        committed=looked_up(ref('ba_hourly_resource_ghg_contract_mw')),
        is_pseudo_tie=looked_up(ref('resource_ghg_pseudo_tie_flag'))
    ) }}
)

select
    operands.business_associate,
    operands.resource,
    operands.resource_type,
    operands.baa,
    nodes.pnode,
    operands.trading_hour,
    operands.has_steps + operands.has_schedule + operands.has_top > 0 as has_energy,
    case when operands.has_top = 1 then operands.top_mw end as top_mw,
    case when operands.lowest is not null then least(0, operands.lowest, operands.scheduled) end as bottom_mw,
    (1 - operands.is_pseudo_tie) * operands.committed as ghg_contract_mw
from operands
left join {{ ref('ba_resource_pricing_node_flag') }} as nodes
    on
        operands.business_associate = nodes.business_associate and operands.resource = nodes.resource
        and operands.resource_type = nodes.resource_type and operands.baa = nodes.baa and nodes.value = 1
union all
select distinct
    business_associate,
    pnode as resource,
    'VIRTUAL' as resource_type,
    baa,
    pnode,
    trading_hour,
    true as has_energy,
    null as top_mw,
    null as bottom_mw,
    0 as ghg_contract_mw
from {{ ref('ba_hourly_nodal_virtual_bid_mw') }}
