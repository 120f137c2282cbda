-- BA5MResourceMovementNoPayQuantity
with operands as (
    {{ align(
        movement=ref('ba_5m_resource_rtd_forecasted_movement_mw'),
        uninstructed=looked_up(ref('settlement_interval_real_time_uie')),
        adjustment=looked_up(ref('settlement_interval_oa_energy')),
        used_up=looked_up(ref('ba_5m_resource_fru_no_pay_quantity')),
        used_down=looked_up(ref('ba_5m_resource_frd_no_pay_quantity'))
    ) }}
),

remaining as (
    select
        *,
        {{ divide('movement', 12) }} as energy,
        uninstructed + adjustment - used_up + used_down as deviation
    from operands
)

select
    {{ grain() }},
    greatest(least(0, energy), least(greatest(0, energy), deviation)) as value
from remaining
