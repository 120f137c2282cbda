{{ config(severity='warn') }}

select
    business_associate,
    resource,
    sum(value) as energy
from {{ ref('settlement_interval_real_time_energy_difference') }}
where component_type = 'INTERTIE' and {{ is_material('value') }}
group by business_associate, resource
