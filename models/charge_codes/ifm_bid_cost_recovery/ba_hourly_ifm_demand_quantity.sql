-- BAHourlyIFMDemandQuantity
with operands as (
    {{ align(
        physical=rows_of(ref('ba_hourly_resource_day_ahead_quantity'), where="resource_type in ('LOAD', 'ETIE')"),
        virtual_demand=ref('ba_hourly_da_virtual_demand_award_quantity')
    ) }}
)

select
    {{ grain() }},
    -physical + abs(virtual_demand) as value
from operands
