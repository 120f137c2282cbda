with loaded as (
    select
        demand.*,
        versions.version_rank,
        min(versions.version_rank) over (partition by demand.trade_date, demand.business_associate) as first_rank
    from {{ source('published', 'customer_demand') }} as demand
    inner join {{ source('published', 'versions') }} as versions on demand.statement = versions.statement
),

-- Demand holds from its version on. A day's first demand also serves the versions before it.
ranked as (
    select
        loaded.*,
        billed.statement as billed_statement,
        row_number() over (
            partition by
                billed.trade_date, billed.business_associate, billed.statement, loaded.customer, loaded.baa,
                loaded.trading_hour
            order by loaded.version_rank desc, loaded.load_number desc
        ) as precedence
    from {{ ref('billed_versions') }} as billed
    inner join loaded on billed.trade_date = loaded.trade_date and billed.business_associate = loaded.business_associate
    where billed.recency <= 2 and loaded.version_rank <= greatest(billed.version_rank, loaded.first_rank)
)

select  -- noqa: ST06
    trade_date,
    business_associate,
    billed_statement as statement,
    customer,
    baa,
    trading_hour,
    metered_demand,
    coalesce(measured_demand, metered_demand) as measured_demand,
    source_file,
    source_line
from ranked
where precedence = 1
