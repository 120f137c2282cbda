-- BAAResourceSettlementIntervalRTDTransferFromQuantity
with operands as (
    {{ align(
        deviation=ref('baa_res_settlement_interval_rtd_transfer_dev_from_quantity'),
        dispatched=ref('baa_resource_rtd_schedule_transfer_from_quantity')
    ) }}
)

select
    {{ grain() }},
    deviation + dispatched as value
from operands
