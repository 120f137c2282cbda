-- ResourceWholesaleExemptionFlag
with operands as (
    {{ align(
        per=ref('ba_settlement_interval_res_entity_eim_area_metered_generation_quantity'),
        generation=ref('ba_settlement_interval_res_entity_eim_area_metered_generation_quantity'),
        eligible=looked_up(ref('resource_daily_apply_wholesale_charge_flag'))
    ) }}
)

select
    {{ grain() }},
    max(case when eligible = 1 and generation < 0 then 1 else 0 end) as value
from operands
group by {{ grain() }}
