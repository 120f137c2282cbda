-- BAANodalIRDNetDemandMW
with operands as (
    {{ align(
        requirement=ref('baa_hourly_ird_hub_requirement_mw'),
        surplus=ref('baa_hourly_ird_hub_surplus_mw'),
        awards=ref('ba_hourly_resource_nodal_ird_mw')
    ) }}
)

select
    {{ grain() }},
    requirement - surplus - awards as value
from operands
