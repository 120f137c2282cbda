{{ config(severity='warn') }}

select
    business_associate,
    resource,
    trading_hour,
    trading_interval,
    count(*) as times_counted
from {{ ref('ba_resource_settlement_interval_regulation_energy') }}
where value <> 0
group by {{ grain(ref('settlement_interval_total_reg_up_capacity')) }}
having count(*) > 1
