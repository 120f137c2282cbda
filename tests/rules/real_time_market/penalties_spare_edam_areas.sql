with penalties as (
    {{ align(
        per=ref('ba_daily_under_over_schedule_amount'),
        scheduling=ref('ba_daily_under_over_schedule_amount'),
        intertie_deviation=ref('ba_daily_intertie_deviation_penalty_amount'),
        is_edam=looked_up(ref('ba_edam_entity_flag'))
    ) }}
)

select
    business_associate,
    baa,
    scheduling,
    intertie_deviation
from penalties
where (scheduling <> 0 and (baa = 'CISO' or is_edam = 1)) or (intertie_deviation <> 0 and baa <> 'CISO')
