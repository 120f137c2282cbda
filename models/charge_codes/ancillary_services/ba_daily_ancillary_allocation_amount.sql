-- BADailyAncillaryAllocationAmount
with operands as (
    {{ align(
        per=ref('ba_hourly_metered_demand_allocation_ratio'),
        share=ref('ba_hourly_metered_demand_allocation_ratio'),
        credit=ref('ba_hourly_ancillary_self_provision_amount'),
        area_amount=looked_up(ref('baa_hourly_ancillary_cost_amount'))
    ) }}
)

select
    {{ grain() }},
    sum(share * area_amount + credit) as value
from operands
group by {{ grain() }}
