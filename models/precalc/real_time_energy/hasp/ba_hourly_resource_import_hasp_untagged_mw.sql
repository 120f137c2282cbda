-- BAHourlyResourceImportHASPUntaggedMW
with operands as (
    {{ align(
        hasp=ref('hourly_total_hasp_part1_quantity'),
        day_ahead=looked_up(ref('hourly_da_schedule')),
        ruc=looked_up(ref('ba_resource_ruc_capacity_total_including_day_ahead_schedule')),
        tagged=looked_up(ref('ba_hourly_resource_cas_tagged_da_energy_mw'))
    ) }}
)

select
    {{ grain() }},
    case
        when hasp < 0 then greatest(0, least(day_ahead, ruc) - tagged)
        else 0
    end as value
from operands
where resource_type = 'ITIE'
