{{ config(severity='warn') }}

with resources as (
    select
        baa,
        trading_hour,
        sum(value) as energy
    from {{ ref('settlement_interval_day_ahead_energy') }}
    group by baa, trading_hour, business_associate, resource
    union all
    select
        baa,
        trading_hour,
        value as energy
    from {{ ref('ba_hourly_nodal_virtual_award_mw') }}
),

flows as (
    select
        baa,
        trading_hour,
        energy,
        greatest(0, -energy) as demand
    from resources
    union all
    select
        baa,
        trading_hour,
        value as energy,
        0 as demand
    from {{ ref('ba_hourly_tsr_day_ahead_energy_quantity') }}
),

unbalanced as (
    select
        baa,
        trading_hour,
        round(sum(energy), 3) as surplus_mw
    from flows
    where {{ in_market_scope() }}
    group by baa, trading_hour
    having {{ exceeds('abs(sum(energy))', 'greatest(10, 0.1 * sum(demand))') }}
)

select
    unbalanced.baa,
    unbalanced.trading_hour,
    unbalanced.surplus_mw,
    {{ to_cents('abs(amounts.value)') }} as dollars
from unbalanced
left join {{ ref('baa_hourly_day_ahead_energy_offset_amount') }} as amounts
    on unbalanced.baa = amounts.baa and unbalanced.trading_hour = amounts.trading_hour
