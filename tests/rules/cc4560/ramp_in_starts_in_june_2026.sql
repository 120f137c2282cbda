{{ config(severity='warn') }}

select
    business_associate,
    baa,
    value as factor
from {{ ref('ba_edam_transitional_load_ramp_factor') }}
where value <> 0 and {{ run_value('trade_date') }} < date '2026-06-01'
