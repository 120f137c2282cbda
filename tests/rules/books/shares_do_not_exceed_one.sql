{{ config(severity='warn') }}

-- The sum can rise only where a share starts, or where one ends and an older one holds again.
with days as (
    select
        resource,
        start_date as on_date
    from {{ ref('customer_shares') }}
    union
    select
        resource,
        end_date + 1 as on_date
    from {{ ref('customer_shares') }}
),

owners as (
    select
        held.*,
        days.on_date,
        row_number() over (
            partition by days.on_date, held.business_associate, held.resource, held.customer
            order by held.start_date desc
        ) as precedence
    from days
    inner join {{ ref('customer_shares') }} as held
        on days.resource = held.resource and days.on_date between held.start_date and held.end_date
)

select
    business_associate,
    resource,
    on_date,
    sum(share) as total_share
from owners
where precedence = 1
group by business_associate, resource, on_date
having sum(share) > 1.000000000001  -- Six sixths, as a spreadsheet writes them, are a trace above 1.
