-- BAANodalDayAheadQuantity
with operands as (
    {{ align(
        physical=ref('ba_hourly_resource_nodal_day_ahead_quantity'),
        virtual_awards=ref('ba_hourly_nodal_virtual_award_mw')
    ) }}
)

select
    {{ grain() }},
    physical + virtual_awards as value
from operands
