-- SettlementIntervalTotalExceptionalIIE
with operands as (
    {{ align(
        rtd=ref('exceptional_dispatch_iie'),
        fmm=ref('fmm_exceptional_dispatch_iie')
    ) }}
)

select
    {{ grain() }},
    rtd + fmm as value
from operands
