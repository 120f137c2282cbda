-- BAHourlyResourceClearedEnergyMW
-- depends_on: {{ ref('ba_hourly_resource_energy_bid_mw') }}
-- depends_on: {{ ref('ba_hourly_resource_submitted_bid_price') }}
-- depends_on: {{ ref('ba_hourly_resource_applied_self_schedule_mw') }}
select
    {{ grain() }},
    value
from {{ ref('shadow_market_solution') }}
where item = 'award' and service = 'ENERGY' and resource_type <> 'VIRTUAL'
