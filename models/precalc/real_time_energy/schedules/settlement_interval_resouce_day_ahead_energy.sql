-- SettlementIntervalResouceDayAheadEnergy
with operands as (
    {{ align(
        generation=rows_of(ref('da_gen_schedule'), where="resource_type = 'GEN'"),
        pumping=rows_of(ref('da_pumping_energy_filtered'), where="resource_type = 'GEN'"),
        hourly_load=rows_of(ref('da_load_schedule'), where="resource_type = 'LOAD'"),
        imports=rows_of(ref('da_import_schedule'), where="resource_type = 'ITIE'"),
        exports=rows_of(ref('da_export_schedule'), where="resource_type = 'ETIE'")
    ) }}
)

select
    {{ grain() }},
    generation + pumping + {{ divide('hourly_load', 12) }} + imports + exports as value
from operands
