-- SettlementIntervalRealTimeUIE
with operands as (
    {{ align(
        difference=ref('settlement_interval_real_time_energy_difference'),
        regulation=ref('ba_resource_settlement_interval_regulation_energy'),
        predispatched=looked_up(ref('hourly_predispatch_flag')),
        held_to_schedule=looked_up(ref('hourly_intertie_deviation_flag'))
    ) }}
)

select
    {{ grain() }},
    case
        when predispatched <> 1 or held_to_schedule <> 1 then difference - regulation
        else 0
    end as value
from operands
where component_type <> 'INTERTIE'
