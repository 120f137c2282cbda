-- The days on which a customer has fewer hours of demand than the day has among all customers.
with days as (
    select
        business_associate,
        trade_date,
        statement,
        count(distinct trading_hour) as hour_count
    from {{ demand }}
    where {{ whose }}
    group by all
),

customers as (
    select distinct
        business_associate,
        customer
    from {{ demand }}
),

own as (
    select
        business_associate,
        trade_date,
        statement,
        customer,
        count(distinct trading_hour) as own_count
    from {{ demand }}
    group by all
)

select
    customer,
    list(trade_date) as dates
from days
inner join customers using (business_associate)
left join own using (business_associate, trade_date, statement, customer)
where coalesce(own_count, 0) < hour_count
group by customer
order by customer
