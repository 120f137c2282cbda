-- BAAUDCNodalQuantityFlag
select
    {{ grain() }},
    sum(value) as value
from {{ ref('ba_resource_baa_rt_meter_quantity') }}
group by {{ grain() }}
