with loaded as (
    select
        *,
        row_number() over (
            partition by business_associate, resource, customer, start_date order by load_number desc
        ) as recency
    from {{ source('published', 'customer_shares') }}
)

select
    business_associate,
    resource,
    customer,
    share,
    start_date,
    end_date,
    load_number,
    source_file,
    source_line
from loaded
where recency = 1
