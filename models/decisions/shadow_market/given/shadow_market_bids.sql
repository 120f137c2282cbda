-- One row per bid step. A price that is not loaded is null.
{% set prices, capacity = ref('ba_hourly_resource_submitted_bid_price'), ref('ba_hourly_resource_capacity_bid_mw') %}

with energy as (
    {{ align(
        per=ref('ba_hourly_resource_energy_bid_mw'),
        megawatts=ref('ba_hourly_resource_energy_bid_mw'),
        price=looked_up(prices, where="service = 'ENERGY'", missing='null')
    ) }}
),

virtuals as (
    {{ align(
        per=ref('ba_hourly_nodal_virtual_bid_mw'),
        megawatts=ref('ba_hourly_nodal_virtual_bid_mw'),
        price=looked_up(ref('ba_hourly_nodal_virtual_bid_price'), missing='null')
    ) }}
),

-- Only the ISO's area buys ancillary services (13070).
reserves as (
    {{ align(
        per=capacity,
        megawatts=rows_of(capacity, where="value > 0 and (baa = 'CISO' or service in ('IRU', 'IRD', 'RCU', 'RCD'))"),
        price=looked_up(prices, missing='null'),
        is_variable=has_row(ref('ba_hourly_resource_ver_forecast_mw'))
    ) }}
),

-- RUC may take a variable resource up to its forecast, at no price unless it bids one (14012).
variable_capacity as (
    {{ align(
        per=ref('ba_hourly_resource_ver_forecast_mw'),
        megawatts=ref('ba_hourly_resource_ver_forecast_mw'),
        price=looked_up(prices, where="service = 'RCU'")
    ) }}
),

ghg as (
    {{ align(
        per=ref('ba_hourly_resource_ghg_bid_mw'),
        megawatts=rows_of(ref('ba_hourly_resource_ghg_bid_mw'), where='value > 0'),
        price=looked_up(ref('ba_hourly_resource_submitted_ghg_bid_price'), missing='null')
    ) }}
)

select
    business_associate,
    resource,
    resource_type,
    baa,
    'ENERGY' as service,
    '' as ghg_area,
    bid_segment,
    trading_hour,
    megawatts,
    price
from energy
union all
select
    business_associate,
    pnode as resource,
    'VIRTUAL' as resource_type,
    baa,
    'ENERGY' as service,
    '' as ghg_area,
    bid_segment,
    trading_hour,
    megawatts,
    price
from virtuals
union all
select
    business_associate,
    resource,
    resource_type,
    baa,
    service,
    '' as ghg_area,
    '' as bid_segment,
    trading_hour,
    megawatts,
    price
from reserves
where service <> 'RCU' or is_variable = 0
union all
select
    business_associate,
    resource,
    resource_type,
    baa,
    'RCU' as service,
    '' as ghg_area,
    '' as bid_segment,
    trading_hour,
    megawatts,
    price
from variable_capacity
where
    exists (
        select 1 from reserves
        where reserves.service in ('RCU', 'RCD')
    )
union all
select
    business_associate,
    resource,
    resource_type,
    baa,
    'GHG' as service,
    ghg_area,
    '' as bid_segment,
    trading_hour,
    megawatts,
    price
from ghg
