{{ config(severity='warn') }}

select
    baa,
    resource,
    label as market_pass,
    min(trading_hour) as first_hour,
    sum(abs(value)) as megawatt_hours
from {{ ref('shadow_market_solution') }}
where item in ('cut', 'relaxation') and abs(value) > 0.0001
group by baa, resource, label
