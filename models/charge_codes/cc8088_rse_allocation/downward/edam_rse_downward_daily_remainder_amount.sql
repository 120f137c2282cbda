-- EDAMRSEDownwardDailyRemainderAmount
with operands as (
    {{ align(
        per=['business_associate', 'baa'],
        passed=ref('ba_edam_rse_down_daily_pass_flag'),
        by_transfers=ref('ba_edam_rse_daily_downward_revenue_alloc_amount'),
        pool=looked_up(ref('edam_rse_downward_daily_pool_amount'))
    ) }}
)

select max(pool) + sum(passed * by_transfers) as value
from operands
having count(*) > 0
