-- BAASettlementIntervalTotalTransferQuantity
select
    {{ grain() }},
    {{ without_trace('sum(value)') }} as value
from {{ ref('baa_settlement_interval_etsr_total_transfer_quantity') }}
group by {{ grain() }}
