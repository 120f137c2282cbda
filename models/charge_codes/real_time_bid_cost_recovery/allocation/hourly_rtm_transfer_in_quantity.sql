-- HourlyRTMTransferInQuantity
select
    {{ grain() }},
    sum(greatest(value, 0)) as value
from {{ ref('baa_hourly_real_time_net_transfer_quantity') }}
group by {{ grain() }}
