with shared as (
    select distinct
        trade_date,
        business_associate,
        statement,
        charge_code,
        resource,
        baa,
        trading_hour,
        is_rest
    from {{ ref('customer_parts') }}
),

pools as (
    select
        pools.*,
        shared.charge_code is not null as is_shared,
        max(case when pools.is_rest then 0 else 1 end) over (
            partition by pools.trade_date, pools.business_associate, pools.statement, pools.charge_code
        ) = 1 as has_details
    from {{ ref('pass_through_pools') }} as pools
    left join shared
        on
            pools.trade_date = shared.trade_date
            and pools.business_associate = shared.business_associate
            and pools.statement = shared.statement
            and pools.charge_code = shared.charge_code
            and pools.resource = shared.resource
            and pools.baa = shared.baa
            and pools.trading_hour = shared.trading_hour
            and pools.is_rest = shared.is_rest
),

gaps as (
    select
        trade_date,
        business_associate,
        statement,
        charge_code,
        'no_rule' as gap,
        '' as resource,
        0 as trading_hour,
        amount
    from {{ ref('pass_through_lines') }}
    where method is null and amount <> 0
    union all
    select
        trade_date,
        business_associate,
        statement,
        charge_code,
        case
            when method <> 'direct' and not is_shared then 'no_demand'
            when method <> 'direct' then 'by_daily_demand'
            when not has_details then 'no_details'
            when resource = '' then 'no_resource'
            when not is_shared then 'no_owner'
            else 'spread'
        end as gap,
        case when not is_shared then resource else '' end as resource,
        trading_hour,
        pool as amount
    from pools
    where is_rest or not is_shared
)

-- Rounding leaves up to half a cent for each area.
select
    trade_date,
    business_associate,
    statement,
    charge_code,
    gap,
    resource,
    nullif(trading_hour, 0) as trading_hour,
    {{ to_cents('sum(amount)') }} as amount,
    gap in ('no_rule', 'no_demand', 'no_details') as is_error
from gaps
group by trade_date, business_associate, statement, charge_code, gap, resource, trading_hour
having sum(abs(amount)) >= case when gap in ('spread', 'by_daily_demand') then 0.015 else 0.005 end
