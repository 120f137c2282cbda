-- BAResourceSettlementIntervalRegulationEnergy
-- Regulation absorbs the energy difference, up to the capacity held in that direction.
with operands as (
    {{ align(
        difference=ref('settlement_interval_real_time_energy_difference'),
        up_capacity=looked_up(ref('settlement_interval_total_reg_up_capacity')),
        down_capacity=looked_up(ref('settlement_interval_total_reg_down_capacity'))
    ) }}
)

select
    {{ grain() }},
    case
        when difference >= 0 then least(up_capacity, difference)
        else greatest(-down_capacity, difference)
    end as value
from operands
