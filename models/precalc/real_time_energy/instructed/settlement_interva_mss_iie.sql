-- SettlementIntervalMSSIIE
select
    {{ grain() }},
    sum(value) as value
from {{ ref('dispatch_interva_mss_iie') }}
group by {{ grain() }}
