{{ config(severity='warn') }}

-- The solver's arithmetic, done again in SQL. Each of an area's schedules is rounded to a millionth.
select
    baa,
    service,
    trading_hour,
    required_mw,
    scheduled_mw
from {{ ref('rpt_rse_deficiencies') }}
where
    case
        when service = 'ENERGY' then abs(required_mw - scheduled_mw - upward_deficiency_mw + downward_deficiency_mw)
        else abs(greatest(0, required_mw - scheduled_mw) - upward_deficiency_mw - downward_deficiency_mw)
    end > 0.005
