-- BA15MResourceFMMGHGAttributionLimitMW
with operands as (
    {{ align(
        attributed=ref('ba_15m_resource_fmm_ghg_attribution_mw'),
        offered=looked_up(ref('ba_hourly_resource_real_time_ghg_bid_mw')),
        dispatched=looked_up(ref('ba_15m_resource_fmm_dispatch_mw')),
        highest=looked_up(ref('ba_hourly_resource_real_time_bid_max_mw')),
        reference_point=looked_up(ref('ba_hourly_resource_real_time_ghg_reference_point_mw')),
        is_registered_inside=looked_up(ref('resource_ghg_area_flag')),
        is_pseudo_tied=looked_up(ref('resource_ghg_pseudo_tie_flag')),
        is_area_inside=looked_up(ref('baa_real_time_ghg_area_flag')),
        has_dispatch=has_row(ref('ba_15m_resource_fmm_dispatch_mw')),
        has_range=has_row(ref('ba_hourly_resource_real_time_bid_max_mw'))
    ) }}
)

select
    {{ grain() }},
    case
        when is_registered_inside + is_pseudo_tied + is_area_inside > 0 then 0
        else greatest(0, least(offered, dispatched, highest - reference_point))
    end as value
from operands
where (has_dispatch = 1 and has_range = 1) or is_registered_inside + is_pseudo_tied + is_area_inside > 0
