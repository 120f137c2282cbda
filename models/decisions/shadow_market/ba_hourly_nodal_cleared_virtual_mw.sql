-- BAHourlyNodalClearedVirtualMW
-- depends_on: {{ ref('ba_hourly_nodal_virtual_bid_mw') }}
-- depends_on: {{ ref('ba_hourly_nodal_virtual_bid_price') }}
select
    business_associate,
    baa,
    resource as pnode,
    bid_segment,
    trading_hour,
    value
from {{ ref('shadow_market_solution') }}
where item = 'award' and resource_type = 'VIRTUAL'
