-- EDAMRSEUpwardHourlyRemainderAmount
with operands as (
    {{ align(
        per=['business_associate', 'baa'],
        passed=ref('ba_edam_rse_hourly_up_pass_flag'),
        by_transfers=ref('ba_edam_rse_upward_hourly_surcharge_revenue_alloc_amount'),
        pool=looked_up(ref('edam_rse_upward_hourly_pool_amount'))
    ) }}
)

select
    {{ grain() }},
    max(pool) + sum(passed * by_transfers) as value
from operands
group by {{ grain() }}
