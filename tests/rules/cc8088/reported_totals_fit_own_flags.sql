-- A wrong area-wide flag would pay an area both by the day and by the hour; a count of 0 would pay it nothing.
with operands as (
    {{ align(
        per=ref('ba_edam_rse_up_daily_pass_flag'),
        passed_up=ref('ba_edam_rse_up_daily_pass_flag'),
        passed_down=ref('ba_edam_rse_down_daily_pass_flag'),
        any_passed_up=looked_up(ref('edam_baa_rse_daily_up_pass_flag'), missing='null'),
        any_passed_down=looked_up(ref('edam_baa_daily_down_pass_flag'), missing='null'),
        entities=looked_up(ref('baa_edam_rse_entity_count'), missing='null')
    ) }}
)

select
    business_associate,
    baa,
    passed_up,
    any_passed_up,
    passed_down,
    any_passed_down,
    entities
from operands
where
    (passed_up > any_passed_up or passed_down > any_passed_down or entities < 1)
    and not {{ in_market_scope() }}
