-- BA15MResourceFMMExcessTotalGHGAttributionMW
with operands as (
    {{ align(
        each_limit=ref('ba_15m_resource_fmm_ghg_attribution_limit_mw'),
        attributed=looked_up(ref('ba_15m_resource_fmm_ghg_attribution_mw')),
        dispatched=looked_up(ref('ba_15m_resource_fmm_dispatch_mw')),
        highest=looked_up(ref('ba_hourly_resource_real_time_bid_max_mw')),
        reference_point=looked_up(ref('ba_hourly_resource_real_time_total_ghg_reference_mw'))
    ) }}
),

limits as (
    select
        *,
        greatest(0, least(dispatched, highest - reference_point)) as allowed
    from operands
)

select
    {{ grain() }},
    least(attributed, each_limit) - allowed as value
from limits
where {{ exceeds('least(attributed, each_limit)', 'allowed') }}
