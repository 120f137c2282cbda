-- BAResHourlyRSENetExportQuantity
-- Exports are negative. Only the rule lets flow in the other direction count against the area (A3).
with operands as (
    {{ align(
        reserve=ref('ba_hourly_tsr_iru_sched_qty'),
        capacity=ref('ba_hourly_tsr_rcu_sched_qty'),
        exports=ref('da_export_schedule'),
        imports=ref('da_import_schedule')
    ) }}
)

select
    {{ grain() }},
    case
        when {{ ruling('rse_transfer_basis') }} = 'rule' then reserve + capacity - exports - imports
        else greatest(0, reserve + capacity - exports)
    end as value
from operands
