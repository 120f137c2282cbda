{{ config(severity='warn') }}

with operands as (
    {{ align(
        per=ref('settlement_interval_real_time_uie'),
        uninstructed=rows_of(ref('settlement_interval_real_time_uie'), where="resource_type not in ('ITIE', 'ETIE')"),
        predispatched=looked_up(ref('hourly_predispatch_flag'))
    ) }}
)

select
    business_associate,
    resource,
    sum(uninstructed) as uninstructed
from operands
where predispatched = 1 and {{ is_material('uninstructed') }}
group by business_associate, resource
