-- BAHourlyResourceIRDAppliedRampCapableMW
with operands as (
    {{ align(
        part=ref('ba_hourly_resource_ird_ramp_capable_mw'),
        award=ref('ba_hourly_res_ird_schedule_quantity'),
        rate=looked_up(ref('resource_ramp_down_rate_mw')),
        has_part=has_row(ref('ba_hourly_resource_ird_ramp_capable_mw')),
        has_rate=has_row(ref('resource_ramp_down_rate_mw'))
    ) }}
)

select
    {{ grain() }},
    case when has_part = 1 then part else least(award, 5 * rate) end as value
from operands
where has_part = 1 or has_rate = 1
