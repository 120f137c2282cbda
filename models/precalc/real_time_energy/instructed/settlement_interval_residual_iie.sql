-- SettlementIntervalResidualIIE
with operands as (
    {{ align(
        residual=ref('dispatch_interval_residual_iie'),
        above_forecast=ref('dispatch_interval_rie_above_forecast')
    ) }}
)

select
    {{ grain() }},
    residual + above_forecast as value
from operands
