-- BAHourlyResourceTaggableImportMW
with operands as (
    {{ align(
        energy=rows_of(ref('ba_hourly_resource_day_ahead_energy_mw'), where="resource_type = 'ITIE'"),
        is_exempt=looked_up(ref('resource_kind_flag'), where="component_type in ('WHEEL', 'PT_WHEEL', 'PSEUDO_TIE')")
    ) }}
)

select
    {{ grain() }},
    energy as value
from operands
where is_exempt = 0
