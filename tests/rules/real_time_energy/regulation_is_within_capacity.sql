with operands as (
    {{ align(
        per=ref('ba_resource_settlement_interval_regulation_energy'),
        regulation=rows_of(ref('ba_resource_settlement_interval_regulation_energy'), where='value <> 0'),
        up_capacity=looked_up(ref('settlement_interval_total_reg_up_capacity')),
        down_capacity=looked_up(ref('settlement_interval_total_reg_down_capacity'))
    ) }}
)

select
    business_associate,
    resource,
    trading_hour,
    trading_interval,
    regulation,
    up_capacity,
    down_capacity
from operands
-- Either capacity may be loaded as a negative number, so either may be the lower bound.
where
    regulation not between least(up_capacity, -down_capacity, 0) and greatest(up_capacity, -down_capacity, 0)
    and {{ nothing_is_pinned() }}
