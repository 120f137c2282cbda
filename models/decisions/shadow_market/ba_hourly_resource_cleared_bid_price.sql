-- BAHourlyResourceClearedBidPrice
-- depends_on: {{ ref('ba_hourly_resource_submitted_bid_price') }}
-- depends_on: {{ ref('ba_hourly_resource_submitted_ghg_bid_price') }}
with minimum_load as (
    select
        *,
        'ENERGY' as service,
        '' as ghg_area
    from {{ ref('ba_hourly_resource_cleared_energy_mw') }}
    where bid_segment = 'MINIMUM'
)

select
    {{ grain() }},
    price as value
from {{ ref('shadow_market_bids') }}
where price is not null and (resource_type in ('GEN', 'ITIE') or service in ('RCU', 'RCD'))
union all
select
    {{ grain() }},
    0 as value
from minimum_load
