-- One row per intertie, contract and hour.
{% set contracts = ref('ba_hourly_day_ahead_contract_schedule_mw') %}
{% set own, blank = [as_text('contract'), as_text('contract_type')], ["''", "''"] %}

with parts as (
    {% for rows, contract, scheduled, delivered in [
        (ref('settlement_interval_day_ahead_energy'), blank, 'value', '0'),
        (contracts, blank, '-value', '0'),
        (contracts, own, 'value', '0'),
        (ref('settlement_interval_deemed_delivered_interchange_energy_quantity'), own, '0', 'value')
    ] %}
        select
            business_associate,
            resource,
            resource_type,
            baa,
            {{ contract[0] }} as contract,
            {{ contract[1] }} as contract_type,
            trading_hour,
            {{ scheduled }} as scheduled,
            {{ delivered }} as delivered
        from {{ rows }}
        where resource_type in ('ITIE', 'ETIE')
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

figures as (
    select
        business_associate,
        resource,
        resource_type,
        baa,
        contract,
        contract_type,
        trading_hour,
        round(sum(scheduled), 6) as interchange_scheduled_mwh,
        round(sum(delivered), 6) as interchange_delivered_mwh
    from parts
    group by business_associate, resource, resource_type, baa, contract, contract_type, trading_hour
)

select
    run.trade_date,
    figures.business_associate,
    figures.resource,
    figures.resource_type,
    figures.baa,
    figures.contract,
    figures.contract_type,
    figures.trading_hour,
    figures.interchange_scheduled_mwh,
    figures.interchange_delivered_mwh,
    run.statement,
    run.run_id,
    run.is_scenario
from figures
cross join {{ source('store', 'run') }} as run
