-- BA5MTSRRTDEnergyQuantity
with operands as (
    {{ align(
        incoming=ref('ba_baa_rtd_energy_tsr_schedule_to_quantity'),
        outgoing=ref('ba_baa_rtd_energy_tsr_schedule_from_quantity'),
        tagged_incoming=ref('ba_baa_rtd_energy_tsr_deviation_to_quantity'),
        tagged_outgoing=ref('ba_baa_rtd_energy_tsr_deviation_from_quantity')
    ) }}
)

select
    {{ grain() }},
    incoming - outgoing + tagged_incoming - tagged_outgoing as value
from operands
