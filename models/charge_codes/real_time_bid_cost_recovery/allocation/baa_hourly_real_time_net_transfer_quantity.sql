-- BAAHourlyRealTimeNetTransferQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('baa_15m_real_time_net_transfer_quantity') }}
group by {{ grain() }}
