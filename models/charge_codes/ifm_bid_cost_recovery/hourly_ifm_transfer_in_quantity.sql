-- HourlyIFMTransferInQuantity
select
    {{ grain() }},
    sum(greatest(value, 0)) as value
from {{ ref('baa_hourly_day_ahead_net_transfer_quantity') }}
group by {{ grain() }}
