-- SettlementIntervalFMMOptimalIIE
select
    {{ grain() }},
    sum(value) as value
from {{ ref('dispatch_interval_fmm_optimal_iie') }}
group by {{ grain() }}
