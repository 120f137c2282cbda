with days as (
    select distinct trade_date from {{ ref('pass_through_pools') }}
),

owners as (
    select
        held.*,
        days.trade_date,
        row_number() over (
            partition by days.trade_date, held.business_associate, held.resource, held.customer
            order by held.start_date desc
        ) as precedence
    from days
    inner join {{ ref('customer_shares') }} as held on days.trade_date between held.start_date and held.end_date
),

-- Each row counts for its own hour, and for hour 0, the whole day.
demand as (
    select
        hourly.trade_date,
        hourly.business_associate,
        hourly.statement,
        hourly.customer,
        hourly.baa,
        spans.factor * hourly.trading_hour as trading_hour,
        sum(hourly.metered_demand) as metered,
        sum(hourly.measured_demand) as measured,
        case when count(*) = 1 then min(hourly.source_file) end as source_file,
        case when count(*) = 1 then min(hourly.source_line) end as source_line
    from {{ ref('customer_demand') }} as hourly
    cross join (values (1), (0)) as spans (factor)
    group by 1, 2, 3, 4, 5, 6
),

weighed as (
    select
        pools.trade_date,
        pools.business_associate,
        pools.statement,
        pools.charge_code,
        pools.method,
        pools.baa,
        pools.trading_hour,
        pools.is_rest,
        pools.pool,
        demand.customer,
        sum(case when pools.method = 'metered' then demand.metered else demand.measured end) as demand,
        case when count(*) = 1 then min(demand.source_file) end as source_file,
        case when count(*) = 1 then min(demand.source_line) end as source_line
    from {{ ref('pass_through_pools') }} as pools
    inner join demand
        on
            pools.trade_date = demand.trade_date
            and pools.business_associate = demand.business_associate
            and pools.statement = demand.statement
            and pools.trading_hour = demand.trading_hour
    where pools.method <> 'direct' and (pools.baa = '' or demand.baa in ('', pools.baa))
    group by 1, 2, 3, 4, 5, 6, 7, 8, 9, 10
),

totalled as (
    select
        *,
        sum(demand)
            over (partition by trade_date, business_associate, statement, charge_code, baa, trading_hour, is_rest)
            as total_demand
    from weighed
    where demand > 0
)

select
    trade_date,
    business_associate,
    statement,
    charge_code,
    customer,
    method,
    '' as resource,
    baa,
    trading_hour,
    is_rest,
    pool,
    cast(demand as decimal(28, 11)) as demand,
    cast(total_demand as decimal(28, 11)) as total_demand,
    {{ divide('demand', 'total_demand') }} as share,
    {{ portion('pool', 'demand', 'total_demand') }} as amount,
    source_file,
    source_line
from totalled
union all
select
    pools.trade_date,
    pools.business_associate,
    pools.statement,
    pools.charge_code,
    owners.customer,
    pools.method,
    pools.resource,
    pools.baa,
    pools.trading_hour,
    pools.is_rest,
    pools.pool,
    null as demand,
    null as total_demand,
    owners.share,
    {{ portion('pools.pool', 'owners.share', '1') }} as amount,
    owners.source_file,
    owners.source_line
from {{ ref('pass_through_pools') }} as pools
inner join owners
    on
        pools.trade_date = owners.trade_date
        and pools.business_associate = owners.business_associate
        and pools.resource = owners.resource
where pools.method = 'direct' and owners.precedence = 1 and owners.share > 0
