with iru as (
    {{ align(
        per=ref('baa_nodal_iru_net_demand_mw'),
        awards=rows_of(ref('ba_hourly_resource_nodal_iru_mw'), where='value <> 0'),
        price=looked_up(ref('hourly_nodal_iru_price')),
        has_price=has_row(ref('hourly_nodal_iru_price')),
        area_price=looked_up(ref('baa_hourly_iru_price')),
        has_area_price=has_row(ref('baa_hourly_iru_price')),
        congestion=looked_up(ref('hourly_nodal_iru_mcc_price'))
    ) }}
),

ird as (
    {{ align(
        per=ref('baa_nodal_ird_net_demand_mw'),
        awards=rows_of(ref('ba_hourly_resource_nodal_ird_mw'), where='value <> 0'),
        price=looked_up(ref('hourly_nodal_ird_price')),
        has_price=has_row(ref('hourly_nodal_ird_price')),
        area_price=looked_up(ref('baa_hourly_ird_price')),
        has_area_price=has_row(ref('baa_hourly_ird_price')),
        congestion=looked_up(ref('hourly_nodal_ird_mcc_price'))
    ) }}
)

select
    'IRU' as product,
    pnode,
    trading_hour,
    price,
    area_price + congestion as components
from iru
where has_price = 1 and has_area_price = 1 and abs(price - (area_price + congestion)) > 0.01 and {{ in_market_scope() }}
union all
select
    'IRD' as product,
    pnode,
    trading_hour,
    price,
    area_price + congestion as components
from ird
where has_price = 1 and has_area_price = 1 and abs(price - (area_price + congestion)) > 0.01 and {{ in_market_scope() }}
