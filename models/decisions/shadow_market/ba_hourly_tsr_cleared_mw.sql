-- BAHourlyTSRClearedMW
-- depends_on: {{ ref('tsr_hourly_limit_mw') }}
with carried as (
    select * from {{ ref('shadow_market_solution') }}
    where item = 'transfer'
),

sides as (
    select
        resource,
        baa,
        paired_resource,
        counter_baa,
        service,
        trading_hour,
        value
    from carried
    union all
    select
        paired_resource as resource,
        counter_baa as baa,
        resource as paired_resource,
        baa as counter_baa,
        service,
        trading_hour,
        -value as value
    from carried
)

select
    sides.*,
    entities.business_associate
from sides
inner join {{ ref('baa_entity_sc_flag') }} as entities on sides.baa = entities.baa and entities.value = 1
