-- BADailyRUCBCRTier2AllocationAmount
with operands as (
    {{ align(
        per=ref('ba_hourly_metered_demand_allocation_ratio'),
        share=ref('ba_hourly_metered_demand_allocation_ratio'),
        remainder=looked_up(ref('baa_hourly_ruc_bcr_tier2_amount'))
    ) }}
)

select
    {{ grain() }},
    sum(share * remainder) as value
from operands
group by {{ grain() }}
