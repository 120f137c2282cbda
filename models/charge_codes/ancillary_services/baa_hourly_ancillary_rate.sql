-- BAAHourlyAncillaryRate
with resources as (
    {{ align(
        per=ref('ba_hourly_resource_day_ahead_as_amount'),
        payment=ref('ba_hourly_resource_day_ahead_as_amount'),
        no_pay=looked_up(ref('ba_hourly_resource_as_no_pay_amount')),
        award=looked_up(ref('ba_hourly_resource_day_ahead_as_award_mw')),
        unavailable=looked_up(ref('ba_hourly_resource_as_unavailable_mw'))
    ) }}
),

services as (
    select
        {{ grain() }},
        -(payment + no_pay) as paid,
        greatest(0, award - unavailable) as available
    from resources
    -- A service that is only self-provided needs a row too, so that a participant can be given its rate.
    union all
    select
        {{ grain() }},
        0 as paid,
        0 as available
    from {{ ref('ba_hourly_self_provided_as_mw') }}
    where baa = 'CISO'
)

select
    {{ grain() }},
    {{ divide('sum(paid)', 'sum(available)') }} as value
from services
group by {{ grain() }}
