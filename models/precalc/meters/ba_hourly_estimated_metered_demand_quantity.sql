-- BAHourlyEstimatedMeteredDemandQuantity
{% set only_load = "resource_type = 'LOAD' and " ~ run_value('statement') ~ " = 'estimate'" %}

with operands as (
    {{ align(
        energy=rows_of(ref('settlement_interval_metered_energy'), where=only_load),
        estimated=rows_of(ref('ba_5m_resource_estimated_meter_quantity'), where=only_load),
        loaded=looked_up(ref('ba_baa_metered_demand_quantity'), missing='null')
    ) }}
)

select
    {{ grain() }},
    case when loaded is null then energy else estimated end as value
from operands
where loaded is null or {{ covers_only_meters('loaded', 'energy', 'estimated') }}
