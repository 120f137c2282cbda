-- BAHourlyResourceRSEEligibleMaxMW
with operands as (
    {{ align(
        offered=ref('ba_hourly_resource_offered_max_mw'),
        under_contract=rows_of(
            ref('ba_hourly_day_ahead_contract_schedule_mw'),
            where="resource_type in ('ITIE', 'ETIE')"
        ),
        is_offered=has_row(ref('ba_hourly_resource_offered_max_mw')),
        is_eligible=looked_up(ref('resource_rse_eligible_flag'))
    ) }}
)

select
    {{ grain() }},
    case
        when is_eligible = 1 and is_offered = 1 then offered
        else under_contract
    end as value
from operands
where resource_type <> 'LOAD' and (is_eligible = 1 or under_contract <> 0)
