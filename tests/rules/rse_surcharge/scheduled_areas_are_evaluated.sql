{{ config(severity='warn') }}

select distinct schedules.baa
from {{ ref('settlement_interval_day_ahead_energy') }} as schedules
where
    schedules.value <> 0 and {{ in_market_scope() }}
    and schedules.baa not in (select evaluated.baa from {{ ref('ba_edam_rse_evaluated_flag') }} as evaluated)
