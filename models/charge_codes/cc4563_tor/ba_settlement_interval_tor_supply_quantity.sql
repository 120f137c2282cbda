-- BASettlementIntervalTORSupplyQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('ba_res_settlement_interval_tor_supply_quantity') }}
group by {{ grain() }}
