-- BA5MResourceRTDGHGAttributionLimitMW
with operands as (
    {{ align(
        attributed=ref('ba_5m_resource_rtd_ghg_attribution_mw'),
        offered=looked_up(ref('ba_hourly_resource_real_time_ghg_bid_mw')),
        dispatched=looked_up(ref('ba_5m_resource_rtd_dispatch_mw')),
        highest=looked_up(ref('ba_hourly_resource_real_time_bid_max_mw')),
        reference_point=looked_up(ref('ba_hourly_resource_real_time_ghg_reference_point_mw')),
        has_dispatch=has_row(ref('ba_5m_resource_rtd_dispatch_mw')),
        has_range=has_row(ref('ba_hourly_resource_real_time_bid_max_mw'))
    ) }}
)

select
    {{ grain() }},
    greatest(0, least(offered, dispatched, highest - reference_point)) as value
from operands
where has_dispatch = 1 and has_range = 1
