-- BAA5MRTDMissingNetExportFlag
with operands as (
    {{ align(
        relaxed=rows_of(ref('baa_5m_rtd_power_balance_relaxation_mw'), where="value <> 0"),
        has_export=has_row(ref('baa_5m_rtd_net_export_mw'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where has_export = 0
