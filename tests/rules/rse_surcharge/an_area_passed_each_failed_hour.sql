{{ config(severity='warn') }}

with hours as (
    {{ align(
        per=ref('ba_edam_rse_hourly_upward_deficiency_mw'),
        upward=ref('ba_edam_rse_hourly_upward_deficiency_mw'),
        downward=ref('ba_edam_rse_hourly_downward_deficiency_mw'),
        passing_upward=looked_up(ref('edam_rse_upward_hourly_passing_area_count')),
        passing_downward=looked_up(ref('edam_rse_downward_hourly_passing_area_count'))
    ) }}
)

select
    baa,
    trading_hour,
    upward,
    downward
from hours
where
    {{ in_market_scope() }}
    and ((upward > 0 and passing_upward = 0) or (downward > 0 and passing_downward = 0))
