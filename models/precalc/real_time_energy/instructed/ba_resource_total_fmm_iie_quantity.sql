-- BAResourceTotalFMMIIEQuantity
with operands as (
    {{ align(
        dispatched=ref('settlement_interval_total_fmm_part1_qty'),
        exceptional=ref('settlement_interval_total_fmm_exceptional_iie_no_vsbs'),
        manual_dispatch=ref('ba_5m_resource_total_fmm_manual_dispatch_energy_quantity')
    ) }}
)

select
    {{ grain() }},
    dispatched + exceptional + manual_dispatch as value
from operands
