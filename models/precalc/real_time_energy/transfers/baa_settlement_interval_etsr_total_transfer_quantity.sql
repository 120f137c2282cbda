-- BAASettlementIntervalETSRTotalTransferQuantity
with operands as (
    {{ align(
        tagged_in=ref('baa_5m_intertie_eim_transfer_to_tagged_quantity'),
        base_in=ref('baa_resource_settlement_interval_eim_base_transfer_to_quantity'),
        day_ahead_in=ref('baa_resource_settlement_interval_edam_day_ahead_transfer_to_quantity'),
        tagged_out=ref('baa_5m_intertie_eim_transfer_from_tagged_quantity'),
        base_out=ref('baa_resource_settlement_interval_eim_base_transfer_from_quantity'),
        day_ahead_out=ref('baa_resource_settlement_interval_edam_day_ahead_transfer_from_quantity'),
        settles_at_node=looked_up(ref('resource_etsr_elect_settlement_flag'), missing=1)
    ) }}
)

select
    {{ grain() }},
    case
        when settles_at_node = 1 then 0
        else (tagged_in - base_in - day_ahead_in) - (tagged_out - base_out - day_ahead_out)
    end as value
from operands
