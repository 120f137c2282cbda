-- BAResSettlementIntervalMarketServicesDASchedQuantity
with operands as (
    {{ align(
        day_ahead=ref('settlement_interval_day_ahead_energy'),
        npm_day_ahead=ref('settlement_interval_res_npm_day_ahead_energy')
    ) }}
)

select
    {{ grain() }},
    abs(day_ahead + npm_day_ahead) as value
from operands
