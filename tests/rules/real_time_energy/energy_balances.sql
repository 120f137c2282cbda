with operands as (
    {{ align(
        per=ref('settlement_interval_real_time_uie'),
        metered=ref('settlement_interval_metered_energy'),
        day_ahead=ref('settlement_interval_resouce_day_ahead_energy'),
        base=ref('settlement_interval_resource_base_schedule'),
        fmm=ref('settlement_interval_total_fmm_part1_qty'),
        rtd=ref('settlement_interval_total_iie_part1'),
        exceptional=ref('settlement_interval_total_exceptional_iie'),
        residual=ref('settlement_interval_residual_iie'),
        load_following=ref('settlement_interval_mss_iie'),
        standard_ramp=ref('settlement_interval_standard_ramping_energy'),
        adjustment=ref('settlement_interval_oa_energy'),
        manual_dispatch=ref('settlement_interval_total_manual_dispatch_iie'),
        regulation=rows_of(ref('ba_resource_settlement_interval_regulation_energy'), where='value <> 0'),
        uninstructed=rows_of(ref('settlement_interval_real_time_uie'), where='value <> 0'),
        predispatched=looked_up(ref('hourly_predispatch_flag')),
        held_to_schedule=looked_up(ref('hourly_intertie_deviation_flag'))
    ) }}
),

balances as (
    select
        business_associate,
        resource,
        trading_hour,
        trading_interval,
        metered,
        day_ahead + base + fmm + rtd + exceptional + residual + load_following + standard_ramp + adjustment
        + manual_dispatch + regulation + uninstructed as accounted_for
    from operands
    where component_type <> 'INTERTIE' and (predispatched <> 1 or held_to_schedule <> 1)
)

select *
from balances
where {{ is_material('metered - accounted_for') }} and {{ nothing_is_pinned() }}
