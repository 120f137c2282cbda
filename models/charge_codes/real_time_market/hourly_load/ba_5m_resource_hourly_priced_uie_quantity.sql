-- BA5MResourceHourlyPricedUIEQuantity
{% set ordinary = "component_subtype <> 'PL'" %}

with operands as (
    {{ align(
        at_node=rows_of(ref('ba_resource_pricing_node_flag'), where="value = 1 and resource_type = 'LOAD'"),
        energy=looked_up(ref('settlement_interval_real_time_uie'), where=ordinary),
        has_energy=has_row(ref('settlement_interval_real_time_uie'), where=ordinary),
        is_exempt=looked_up(ref('resource_wholesale_exemption_flag'))
    ) }}
)

select
    {{ grain() }},
    (1 - is_exempt) * energy as value
from operands
where has_energy = 1
