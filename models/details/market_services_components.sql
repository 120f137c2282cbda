-- CC 4560 by component. The guide has only the day's amount, so each MWh bears an equal part of it.
{% set components = [
    ('energy', 'energy_sched'),
    ('virtual_awards', 'cb_sched'),
    ('ancillary_services', 'ancillary_services'),
    ('reliability_capacity', 'reliability_capacity'),
    ('imbalance_reserves', 'imbalance_reserve'),
] %}
{% set amounts = ref('ba_day_market_services_amount') %}

with gross_quantities as (
    {% for component, stem in components %}
        {% for prefix in ['ba', 'ba_baa'] %}
            select
                business_associate,
                baa,
                '{{ component }}' as component,
                sum(value) as quantity
            from {{ ref(prefix ~ '_hourly_market_services_' ~ stem ~ '_quantity') }}
            group by business_associate, baa
            {% if not loop.last %}union all{% endif %}
        {% endfor %}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

billed_quantities as (
    select gross_quantities.*
    from gross_quantities
    left join {{ ref('gmc_market_services_exclusion_flag') }} as exclusions
        on gross_quantities.business_associate = exclusions.business_associate
    where coalesce(exclusions.value, 0) = 0
),

-- The discount is what an EDAM entity's quantity for the day lacks of its hours' (M6).
net_quantities as (
    select * from billed_quantities
    union all
    select
        hours.business_associate,
        hours.baa,
        'ramp_in_discount' as component,
        {{ without_trace('daily.value - sum(hours.quantity)') }} as quantity
    from billed_quantities as hours
    inner join {{ ref('ba_baa_day_market_services_quantity') }} as daily
        on hours.business_associate = daily.business_associate and hours.baa = daily.baa
    inner join {{ ref('ba_edam_transitional_load_ramp_factor') }} as factors
        on hours.business_associate = factors.business_associate and hours.baa = factors.baa
    group by hours.business_associate, hours.baa, daily.value
),

days as (
    {{ align(
        per=amounts,
        amount=amounts,
        iso_area=ref('ba_day_market_services_quantity'),
        edam_area=ref('ba_baa_day_market_services_quantity')
    ) }}
),

-- The divisor is the day's own quantity, not the components' sum, so a component that is left out fails the run.
-- The loaded rate stands in where the amount cannot tell the price: it is pinned, or the quantity nets to nothing.
priced as (
    select
        quantities.*,
        case
            when {{ is_material('days.iso_area + days.edam_area') }} and not {{ is_pinned(amounts) }}
                then {{ divide('days.amount', 'days.iso_area + days.edam_area') }}
            else cast(rates.value as decimal(28, 15))
        end as price
    from net_quantities as quantities
    left join days on quantities.business_associate = days.business_associate and quantities.baa = days.baa
    cross join {{ ref('caiso_gmc_market_services_charge_rate') }} as rates
    where quantities.quantity <> 0
)

select
    business_associate,
    baa,
    component,
    quantity,
    price,
    cast(quantity * price as decimal(28, 11)) as amount
from priced
union all
-- An amount without any quantity, such as a minimum charge, cannot be split.
select
    business_associate,
    baa,
    'BADayMarketServicesAmount' as component,
    null as quantity,
    null as price,
    amount
from days
where {{ is_material('amount') }} and {{ without_trace('iso_area + edam_area') }} = 0 and not {{ is_pinned(amounts) }}
