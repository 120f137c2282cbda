-- TotalEIMTransferInQuantity
select
    {{ grain() }},
    sum(greatest(value, 0)) as value
from {{ ref('baa_settlement_interval_total_transfer_quantity') }}
group by {{ grain() }}
