-- ResourceWholesaleExemptionFlag
-- The estimate is no part of the guide's formula. It has rows only in the version `estimate` (E1).
with metered as (
    {{ align(
        per=ref('ba_settlement_interval_res_entity_eim_area_metered_generation_quantity'),
        generation=ref('ba_settlement_interval_res_entity_eim_area_metered_generation_quantity'),
        eligible=looked_up(ref('resource_daily_apply_wholesale_charge_flag'))
    ) }}
),

estimated as (
    {{ align(
        generation=rows_of(ref('ba_5m_resource_estimated_meter_quantity'), where="resource_type = 'GEN'"),
        eligible=looked_up(ref('resource_daily_apply_wholesale_charge_flag'))
    ) }}
),

operands as (
    select
        {{ grain() }},
        generation,
        eligible
    from metered
    union all
    select
        {{ grain() }},
        generation,
        eligible
    from estimated
)

select
    {{ grain() }},
    max(case when eligible = 1 and generation < 0 then 1 else 0 end) as value
from operands
group by {{ grain() }}
