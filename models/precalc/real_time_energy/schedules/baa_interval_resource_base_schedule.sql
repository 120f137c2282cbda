-- BAAIntervalResourceBaseSchedule
with operands as (
    {{ align(
        base_energy=rows_of(
            ref('ba_res_base_schedule_energy_conversion'),
            where="resource_type in ('GEN', 'ITIE', 'ETIE')"
        ),
        base_load=rows_of(ref('ba_res_base_load_schedule_conversion'), where="resource_type = 'LOAD'")
    ) }}
)

select
    {{ grain() }},
    base_energy + base_load as value
from operands
