-- HourlyNodalReferenceOffsetPrice
with nodes as (
    select
        unexplained.pnode,
        unexplained.trading_hour,
        unexplained.value,
        islands.value as island
    from {{ ref('hourly_nodal_unexplained_congestion_price') }} as unexplained
    inner join {{ ref('derived_shift_factors') }} as islands
        on unexplained.pnode = islands.pnode and islands.item = 'island'
    where
        unexplained.trading_hour in (
            select prices.trading_hour
            from {{ ref('baa_hourly_constraint_shadow_price') }} as prices
            inner join {{ ref('branch_end_code') }} as branches on prices.intertie = branches.intertie
            where prices.intertie not in (select loaded.intertie from {{ ref('constraint_shift_factor') }} as loaded)
        )
),

offsets as (
    select
        island,
        trading_hour,
        median(cast(value as double)) as shared
    from nodes
    group by island, trading_hour
)

select
    nodes.pnode,
    nodes.trading_hour,
    offsets.shared as value
from nodes
inner join offsets on nodes.island = offsets.island and nodes.trading_hour = offsets.trading_hour
