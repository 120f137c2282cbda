{{ config(severity='warn') }}

select
    {{ as_text('service') }} as service,
    sum(value) as awarded_mw
from {{ ref('ba_hourly_resource_day_ahead_as_award_mw') }}
where value <> 0 and {{ as_text('service') }} not in ('REG_UP', 'REG_DOWN', 'SPIN', 'NON_SPIN')
group by service
