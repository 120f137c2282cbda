-- BAA15MFMMExportWhileShortMW
with operands as (
    {{ align(
        relaxed=ref('baa_15m_fmm_power_balance_relaxation_mw'),
        exported=looked_up(ref('baa_15m_fmm_net_export_mw')),
        scheduled=looked_up(ref('baa_hourly_scheduled_net_export_mw'))
    ) }}
)

select
    {{ grain() }},
    exported - greatest(0, scheduled) as value
from operands
where relaxed > 0 and {{ exceeds('exported', 'greatest(0, scheduled)') }}
