{{ config(severity='warn') }}

{% set ties = "resource_type = 'ETIE' and value > 0 or resource_type = 'ITIE' and value < 0" %}

with turned as (
    {% for model, is_turned in [
        ('da_load_schedule', 'value > 0'),
        ('ba_res_base_load_schedule', 'value > 0'),
        ('da_export_schedule', 'value > 0'),
        ('da_import_schedule', 'value < 0'),
        ('da_pumping_energy', 'value > 0'),
        ('ba_res_entity_settlement_interval_omar_channel1_load_quantity', 'value > 0'),
        ('ba_settlement_interval_res_eim_entity_meter_load_quantity', 'value > 0'),
        ('settlement_interval_deemed_delivered_interchange_energy_quantity', ties),
        ('ba_hourly_interchange_deemed_delivered_energy_quantity', ties),
        ('ba_baa_metered_demand_quantity', 'value > 0'),
        ('ba_settlement_interval_eim_area_measured_demand', 'value > 0')
    ] %}
        select
            '{{ name_of(ref(model)) }}' as determinant,
            business_associate,
            {{ "''" if 'demand' in model else as_text('resource') }} as resource,
            trading_hour,
            abs(value) as mwh,
            {{ 1 if 'omar' in model else 2 }} as times_the_price,
            {{ 1 if model.startswith('da_') else 0 }} as is_day_ahead
        from {{ ref(model) }}
        where {{ is_turned }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

prices as ({{ hourly_energy_prices() }}),

fees as (
    select
        (select coalesce(max(value), 0) from {{ ref('caiso_gmc_market_services_charge_rate') }}) as on_schedules,
        (select coalesce(max(value), 0) from {{ ref('caiso_gmc_system_operations_charge_rate') }}) as on_meters
)

select
    turned.business_associate,
    turned.resource,
    turned.determinant,
    min(turned.trading_hour) as first_hour,
    round(sum(turned.mwh), 3) as mwh,
    nullif(sum(turned.mwh * (
        turned.times_the_price * coalesce(prices.price, 0)
        + case when turned.is_day_ahead = 1 then fees.on_schedules else fees.on_meters end
    )), 0) as dollars
from turned
cross join fees
left join prices
    on
        turned.business_associate = prices.business_associate and turned.resource = prices.resource
        and turned.trading_hour = prices.trading_hour
group by turned.business_associate, turned.resource, turned.determinant
