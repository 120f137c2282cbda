-- BA5MResourceSettledFMMIIEQuantity
with operands as (
    {{ align(
        at_node=rows_of(ref('ba_resource_pricing_node_flag'), where="value = 1"),
        energy=looked_up(ref('ba_resource_total_fmm_iie_quantity')),
        has_energy=has_row(ref('ba_resource_total_fmm_iie_quantity')),
        is_exempt=looked_up(ref('resource_wholesale_exemption_flag'))
    ) }}
)

select
    {{ grain() }},
    case
        when is_exempt = 1 then 0
        else energy
    end as value
from operands
where has_energy = 1
