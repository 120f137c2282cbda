-- BAANodalDayAheadEstimatedCongestionAmount
with operands as (
    {{ align(
        energy=ref('baa_nodal_day_ahead_quantity'),
        hedged=ref('contract_hourly_nodal_hedged_mw'),
        price=looked_up(ref('hourly_nodal_day_ahead_total_mcc_price'))
    ) }}
)

select
    {{ grain() }},
    -(energy - hedged) * price as value
from operands
where
    price <> 0 and not exists (
        select 1 from {{ ref('baa_hourly_nodal_day_ahead_mcc_price') }} as of_any_area
        where
            of_any_area.pnode = operands.pnode and of_any_area.trading_hour = operands.trading_hour
    )
