-- BAHourlyResourceGHGPassCapacityMW
with operands as (
    {{ align(
        committed=ref('ba_hourly_resource_ghg_contract_mw'),
        scheduled=ref('ba_hourly_resource_ghg_pass_schedule_mw'),
        pmax=looked_up(ref('resource_pmax_mw')),
        has_pmax=has_row(ref('resource_pmax_mw')),
        is_pseudo_tie=looked_up(ref('resource_ghg_pseudo_tie_flag'))
    ) }}
)

select
    {{ grain() }},
    case
        when is_pseudo_tie = 1 then pmax
        else greatest(0, pmax - committed)
    end as value
from operands
where has_pmax = 1
