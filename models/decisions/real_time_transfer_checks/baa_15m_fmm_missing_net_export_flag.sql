-- BAA15MFMMMissingNetExportFlag
with operands as (
    {{ align(
        relaxed=rows_of(ref('baa_15m_fmm_power_balance_relaxation_mw'), where="value <> 0"),
        has_export=has_row(ref('baa_15m_fmm_net_export_mw'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where has_export = 0
