-- Gives the entity its area's thermal unit, and a solar plant, a wind farm and a battery like it.
update resources set business_associate = {{ entity }}, capacity = 400 where resource = 'THERMAL_3';

insert into resources by name
select
    resources.* exclude (number, kind, resource, pnode, pricing_node, capacity, segments),
    added.*,
    upper(added.kind) || '_' || added.number as resource,
    'NODE' || added.number as pnode,
    'NODE' || added.number as pricing_node
from resources
cross join (values (15, 'solar', 120, 1), (16, 'wind', 80, 2), (17, 'battery', 40, 5)) as added (number, kind, capacity, segments)
where resources.resource = 'THERMAL_3';
