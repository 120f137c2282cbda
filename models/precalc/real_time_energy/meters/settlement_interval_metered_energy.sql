-- SettlementIntervalMeteredEnergy
-- The estimate is no part of the guide's formula. It has rows only in the version `estimate` (E1).
with operands as (
    {{ align(
        generation=ref('ba_settlement_interval_res_entity_eim_area_metered_generation_quantity'),
        iso_load=ref('ba_res_settlement_interval_net_load_quantity'),
        entity_load=ref('ba_settlement_interval_res_eim_entity_meter_load_quantity'),
        interchange=ref('settlement_interval_rt_meter_ddevengy'),
        estimated=ref('ba_5m_resource_estimated_meter_quantity')
    ) }}
)

select
    {{ grain() }},
    generation + iso_load + entity_load + interchange + estimated as value
from operands
where resource_type <> 'LI'
