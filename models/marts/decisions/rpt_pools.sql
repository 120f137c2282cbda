-- One row per area and hour.
with figures as (
    {{ align(
        per=ref('baa_hourly_calculated_upward_pool_flag'),
        gross_import_mw=looked_up(ref('baa_hourly_gross_import_schedule_mw')),
        early_tagged_mw=looked_up(ref('baa_hourly_day_ahead_tagged_import_mw')),
        early_shortfall_mw=looked_up(ref('baa_hourly_day_ahead_tag_shortfall_mw'), missing='null'),
        final_tagged_mw=looked_up(ref('baa_hourly_latest_tagged_import_mw')),
        final_shortfall_mw=looked_up(ref('baa_hourly_final_tag_shortfall_mw'), missing='null'),
        resupply_mw=looked_up(ref('baa_hourly_resupply_mw')),
        resupply_shortfall_mw=looked_up(ref('baa_hourly_resupply_shortfall_mw'), missing='null'),
        upward=ref('baa_hourly_calculated_upward_pool_flag'),
        downward=ref('baa_hourly_day_ahead_downward_pool_flag'),
        elected=looked_up(ref('baa_aet_election_flag'))
    ) }}
)

select
    run.trade_date,
    figures.baa,
    figures.trading_hour,
    figures.gross_import_mw,
    figures.early_tagged_mw,
    figures.early_shortfall_mw,
    figures.final_tagged_mw,
    figures.final_shortfall_mw,
    figures.resupply_mw,
    figures.resupply_shortfall_mw,
    figures.upward = 1 as in_upward_pool,
    figures.downward = 1 as in_downward_pool,
    figures.upward * figures.elected = 1 as in_aet_sub_pool,
    run.statement,
    run.run_id,
    run.is_scenario
from figures
cross join {{ source('store', 'run') }} as run
