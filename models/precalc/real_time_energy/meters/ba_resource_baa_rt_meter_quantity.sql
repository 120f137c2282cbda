-- BAResourceBAARTMeterQuantity
with operands as (
    {{ align(
        generation=ref('ba_settlement_interval_res_entity_eim_area_metered_generation_quantity'),
        iso_load=ref('ba_res_settlement_interval_net_load_quantity'),
        entity_load=ref('ba_settlement_interval_res_eim_entity_meter_load_quantity'),
        interchange=ref('settlement_interval_rt_meter_ddevengy')
    ) }}
)

select
    {{ grain() }},
    generation + iso_load + entity_load + interchange as value
from operands
where resource_type <> 'LI'
