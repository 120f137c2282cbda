-- BAHourlyResourceImportHASPReductionMW
with operands as (
    {{ align(
        hasp=ref('hourly_total_hasp_part1_quantity'),
        day_ahead=looked_up(ref('hourly_da_schedule')),
        ruc=looked_up(ref('ba_resource_ruc_capacity_total_including_day_ahead_schedule')),
        contracts=looked_up(ref('ba_hourly_resource_da_balanced_total_contract_usage'))
    ) }}
)

select
    {{ grain() }},
    case
        when hasp < 0 then least(greatest(0, least(day_ahead, ruc) - contracts), -hasp)
        else 0
    end as value
from operands
where resource_type = 'ITIE'
