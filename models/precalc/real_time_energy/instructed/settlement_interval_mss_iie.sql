-- SettlementIntervalMSSIIE
select
    {{ grain() }},
    sum(value) as value
from {{ ref('dispatch_interval_mss_iie') }}
group by {{ grain() }}
