-- One row per eligible resource, service and hour. Self-provision is fixed; a bid needs an energy bid behind it.
with energy as (
    {{ align(
        per=ref('ba_hourly_resource_rse_eligible_max_mw'),
        lowest=ref('ba_hourly_resource_rse_eligible_min_mw'),
        highest=ref('ba_hourly_resource_rse_eligible_max_mw')
    ) }}
),

reserves as (
    {{ align(
        per=ref('ba_hourly_resource_capacity_bid_mw'),
        offered=rows_of(ref('ba_hourly_resource_capacity_bid_mw'), where="service not in ('RCU', 'RCD')"),
        provided=ref('ba_hourly_resource_as_self_provision_mw'),
        is_eligible=looked_up(ref('resource_rse_eligible_flag')),
        has_energy=has_row(ref('ba_hourly_resource_rse_eligible_max_mw'))
    ) }}
)

select
    business_associate,
    resource,
    resource_type,
    baa,
    'ENERGY' as service,
    trading_hour,
    lowest as least_mw,
    highest as most_mw
from energy
union all
select
    business_associate,
    resource,
    resource_type,
    baa,
    {{ as_text('service') }} as service,
    trading_hour,
    provided as least_mw,
    provided + has_energy * offered as most_mw
from reserves
where is_eligible = 1
