{{ config(severity='warn') }}

select
    business_associate,
    baa,
    value as factor
from {{ ref('ba_edam_transitional_load_ramp_factor') }}
where value not in (0.95, 0.75, 0.5, 0.25, 0)
