with operands as (
    {{ align(
        per=ref('ba_hourly_resource_iru_ramp_capable_mw'),
        ramp_up=ref('ba_15m_resource_fmm_fru_award_mw'),
        ramp_down=ref('ba_15m_resource_fmm_frd_award_mw'),
        reserve_up=looked_up(ref('ba_hourly_res_iru_schedule_quantity')),
        reserve_down=looked_up(ref('ba_hourly_res_ird_schedule_quantity')),
        has_part_up=has_row(ref('ba_hourly_resource_iru_applied_ramp_capable_mw')),
        has_part_down=has_row(ref('ba_hourly_resource_ird_applied_ramp_capable_mw'))
    ) }}
)

select
    business_associate,
    resource,
    trading_hour
from operands
where
    (ramp_up <> 0 and reserve_up <> 0 and has_part_up = 0)
    or (ramp_down <> 0 and reserve_down <> 0 and has_part_down = 0)
