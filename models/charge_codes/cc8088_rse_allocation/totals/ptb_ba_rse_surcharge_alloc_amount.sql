-- PTBBARSESurchargeAllocAmount
select
    {{ grain() }},
    sum(value) as value
from {{ ref('ptb_ba_rse_surcharge_alloc_amt') }}
group by {{ grain() }}
