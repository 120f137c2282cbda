-- HourlyNodalRealTimeUnassignedMCCPrice
with operands as (
    {{ align(
        total=ref('hourly_nodal_real_time_mcc_price'),
        by_area=ref('baa_hourly_nodal_real_time_mcc_price')
    ) }}
)

select
    {{ grain() }},
    {{ without_trace('total - by_area') }} as value
from operands
