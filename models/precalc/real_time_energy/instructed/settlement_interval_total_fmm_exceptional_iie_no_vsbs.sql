-- SettlementIntervalTotalFMMExceptionalIIEnoVSBS
select
    {{ grain() }},
    sum(value) as value
from {{ ref('fmm_exceptional_dispatch_iie') }}
where exceptional_type not in ('VS', 'BS')
group by {{ grain() }}
