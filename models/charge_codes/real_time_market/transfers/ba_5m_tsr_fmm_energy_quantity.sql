-- BA5MTSRFMMEnergyQuantity
with operands as (
    {{ align(
        incoming=ref('ba_baa_fmm_energy_tsr_deviation_to_quantity'),
        outgoing=ref('ba_baa_fmm_energy_tsr_deviation_from_quantity')
    ) }}
)

select
    {{ grain() }},
    incoming - outgoing as value
from operands
