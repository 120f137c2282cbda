-- BAAHourlyRTDTotalEIMTransferResourceQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('baa_5m_rtd_eim_transfer_resource_quantity') }}
group by {{ grain() }}
