-- BAHourlyResourceExportHASPUntaggedMW
-- An export's RUC total is already negative, so the printed sign change would switch the rule off (R12).
with operands as (
    {{ align(
        hasp=ref('hourly_total_hasp_part1_quantity'),
        day_ahead=looked_up(ref('hourly_da_schedule')),
        ruc_total=looked_up(ref('ba_resource_ruc_capacity_total_including_day_ahead_schedule')),
        tagged=looked_up(ref('ba_hourly_resource_cas_tagged_da_energy_mw'))
    ) }}
),

exports as (
    select
        *,
        case when {{ ruling('export_ruc_sign') }} = 'rule' then least(0, ruc_total) else -ruc_total end as ruc
    from operands
    where resource_type = 'ETIE'
)

select
    {{ grain() }},
    case
        when hasp > 0 then least(0, greatest(day_ahead, ruc) + tagged)
        else 0
    end as value
from exports
