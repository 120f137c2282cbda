{{ config(severity='warn') }}

with penalties as (
    {{ align(
        per=ref('ba_daily_under_over_schedule_amount'),
        scheduling=ref('ba_daily_under_over_schedule_amount'),
        intertie_deviation=ref('ba_daily_intertie_deviation_penalty_amount')
    ) }}
),

edam_areas as (
    select baa from {{ ref('ba_edam_entity_flag') }}
    where value = 1
)

select
    business_associate,
    baa,
    scheduling,
    intertie_deviation
from penalties
where
    (scheduling <> 0 and (baa = 'CISO' or baa in (select edam_areas.baa from edam_areas)))
    or (intertie_deviation <> 0 and baa <> 'CISO')
