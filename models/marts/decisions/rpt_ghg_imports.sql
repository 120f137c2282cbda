-- One row per market, GHG regulation area and interval.
with totals as (
    select
        market,
        ghg_area,
        trading_hour,
        trading_interval,
        sum(attribution_mw) as deemed_import_mw
    from {{ ref('rpt_ghg_attributions') }}
    group by market, ghg_area, trading_hour, trading_interval
)

select
    run.trade_date,
    totals.market,
    totals.ghg_area,
    totals.trading_hour,
    totals.trading_interval,
    totals.deemed_import_mw,
    run.statement,
    run.run_id,
    run.is_scenario
from totals
cross join {{ source('store', 'run') }} as run
