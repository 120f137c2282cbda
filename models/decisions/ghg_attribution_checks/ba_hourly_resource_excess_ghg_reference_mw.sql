-- BAHourlyResourceExcessGHGReferenceMW
with operands as (
    {{ align(
        capacity=ref('ba_hourly_resource_ghg_pass_capacity_mw'),
        reference_point=looked_up(ref('ba_hourly_resource_ghg_reference_point_mw'))
    ) }}
)

select
    {{ grain() }},
    reference_point - capacity as value
from operands
where {{ exceeds('reference_point', 'capacity') }}
