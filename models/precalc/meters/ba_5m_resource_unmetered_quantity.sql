-- BA5MResourceUnmeteredQuantity
with operands as (
    {{ align(
        day_ahead=ref('settlement_interval_resouce_day_ahead_energy'),
        base=ref('settlement_interval_resource_base_schedule'),
        fmm=ref('settlement_interval_total_fmm_part1_qty'),
        rtd=ref('settlement_interval_total_iie_part1'),
        exceptional=ref('settlement_interval_total_exceptional_iie'),
        residual=ref('settlement_interval_residual_iie'),
        load_following=ref('settlement_interval_mss_iie'),
        standard_ramp=ref('settlement_interval_standard_ramping_energy'),
        manual_dispatch=ref('settlement_interval_total_manual_dispatch_iie')
    ) }}
),

expected as (
    select
        *,
        day_ahead + base + fmm + rtd + exceptional + residual + load_following
        + standard_ramp + manual_dispatch as energy
    from operands
    -- A schedule that is dispatched down to nothing still needs its meter.
    where
        resource_type <> 'LI' and (
            day_ahead <> 0 or base <> 0 or fmm <> 0 or rtd <> 0 or exceptional <> 0 or residual <> 0
            or load_following <> 0 or standard_ramp <> 0 or manual_dispatch <> 0
        )
)

select
    {{ grain() }},
    energy as value
from expected
where
    -- An intertie that is not expected to flow has no tag (E12).
    not (resource_type in ('ITIE', 'ETIE') and abs(energy) <= 0.001)
    and not exists (
        select 1 from {{ ref('ba_resource_baa_rt_meter_quantity') }} as meters
        where
            meters.business_associate = expected.business_associate and meters.resource = expected.resource
            and meters.trading_hour = expected.trading_hour and meters.trading_interval = expected.trading_interval
    )
