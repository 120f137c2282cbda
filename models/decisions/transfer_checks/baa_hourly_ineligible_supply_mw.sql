-- BAAHourlyIneligibleSupplyMW
with operands as (
    {{ align(
        per=ref('ba_hourly_resource_offered_max_mw'),
        offered=rows_of(ref('ba_hourly_resource_offered_max_mw'), where="resource_type in ('GEN', 'ITIE')"),
        eligible=looked_up(ref('ba_hourly_resource_rse_eligible_max_mw'))
    ) }}
)

select
    {{ grain() }},
    sum(greatest(0, offered - eligible)) as value
from operands
group by {{ grain() }}
