-- BAResourceTotalRTDIIEQuantity
with operands as (
    {{ align(
        dispatched=ref('settlement_interval_total_iie_part1'),
        regulation=ref('ba_resource_settlement_interval_regulation_energy'),
        load_following=ref('settlement_interval_mss_iie'),
        exceptional=ref('settlement_interval_total_exceptional_iie_no_vsbs'),
        adjustment=ref('settlement_interval_oa_energy'),
        residual=ref('settlement_interval_residual_iie'),
        manual_dispatch=ref('ba_5m_resource_total_rtd_manual_dispatch_energy_quantity')
    ) }}
)

select
    {{ grain() }},
    dispatched
    + regulation
    + load_following
    + exceptional
    + adjustment
    + residual
    + manual_dispatch as value
from operands
