-- BA5MEstimatedDemandQuantity
{% set only_demand = "resource_type in ('LOAD', 'ETIE') and " ~ run_value('statement') ~ " = 'estimate'" %}

with operands as (
    {{ align(
        energy=rows_of(ref('settlement_interval_metered_energy'), where=only_demand),
        estimated=rows_of(ref('ba_5m_resource_estimated_meter_quantity'), where=only_demand),
        loaded=looked_up(ref('ba_settlement_interval_eim_area_measured_demand'), missing='null')
    ) }}
),

coordinators as (
    select
        *,
        sum(energy) over (partition by business_associate, baa, trading_hour, trading_interval) as all_energy,
        sum(estimated) over (partition by business_associate, baa, trading_hour, trading_interval) as all_estimated
    from operands
)

select
    {{ grain() }},
    case when loaded is null then energy else estimated end as value
from coordinators
where loaded is null or {{ covers_only_meters('loaded', 'all_energy', 'all_estimated') }}
