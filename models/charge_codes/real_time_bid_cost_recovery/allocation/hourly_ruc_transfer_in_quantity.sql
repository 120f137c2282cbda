-- HourlyRUCTransferInQuantity
select
    {{ grain() }},
    sum(greatest(value, 0)) as value
from {{ ref('baa_hourly_rc_net_transfer_mw') }}
group by {{ grain() }}
