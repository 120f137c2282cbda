-- BAANodalQuantityFlag
select
    {{ grain() }},
    sum(value) as value
from {{ ref('ba_resource_baa_rt_meter_quantity') }}
where apnode_type in ('DEFAULT', 'CUSTOM')
group by {{ grain() }}
