-- One row per coordinator, area, charge code, billed determinant and component.
{% set rse_allocation = [
    ('upward_daily', ref('edam_baa_rse_upward_daily_surcharge_revenue_alloc_amount')),
    ('upward_daily', ref('ba_baa_rse_upward_daily_surcharge_revenue_alloc_amount')),
    ('upward_hourly', ref('edam_baa_rse_upward_hourly_surcharge_revenue_alloc_amount')),
    ('upward_hourly', ref('ba_baa_rse_upward_hourly_surcharge_revenue_alloc_amount')),
    ('downward_daily', ref('edam_baa_rse_downward_daily_surcharge_revenue_alloc_amount')),
    ('downward_daily', ref('ba_baa_rse_downward_daily_surcharge_revenue_alloc_amount')),
    ('downward_hourly', ref('edam_baa_rse_downward_hourly_surcharge_revenue_alloc_amount')),
    ('downward_hourly', ref('ba_baa_rse_downward_hourly_surcharge_revenue_alloc_amount')),
    ('pass_through', ref('ptb_ba_rse_surcharge_alloc_amount')),
] %}
{% set broken_down = "('BADayMarketServicesAmount', 'BADailyTORGMCChargeAmount', 'BAEDAMRSESurchargeAllocAmount')" %}

with components as (
    select
        business_associate,
        baa,
        '4560' as charge_code,
        'BADayMarketServicesAmount' as determinant,
        component,
        quantity,
        cast(price as decimal(18, 9)) as rate,
        amount as unrounded_amount
    from {{ ref('market_services_components') }}
    union all
    select
        amounts.business_associate,
        '' as baa,
        '4563' as charge_code,
        'BADailyTORGMCChargeAmount' as determinant,
        'tor_energy' as component,
        quantities.value as quantity,
        (select rates.value from {{ ref('caiso_gmc_tor_charge_rate') }} as rates) as rate,
        amounts.value as unrounded_amount
    from {{ ref('ba_daily_tor_gmc_charge_amount') }} as amounts
    left join {{ ref('ba_daily_tor_gmc_quantity') }} as quantities
        on amounts.business_associate = quantities.business_associate
    {% for component, relation in rse_allocation %}
        union all
        select
            business_associate,
            baa,
            '8088' as charge_code,
            'BAEDAMRSESurchargeAllocAmount' as determinant,
            '{{ component }}' as component,
            null as quantity,
            null as rate,
            value as unrounded_amount
        from {{ relation }}
    {% endfor %}
),

-- A billed determinant without a breakdown above is its own component, so a new charge code needs no change here.
parts as (
    select * from components
    union all
    select
        business_associate,
        baa,
        charge_code,
        determinant,
        case
            when determinant in {{ broken_down }} then 'pinned_difference'
            when determinant like 'PTB%' then 'pass_through'
            else determinant
        end as component,
        null as quantity,
        null as rate,
        unrounded_amount
    from {{ ref('billed_amounts') }}
    where determinant not in {{ broken_down }} or not {{ nothing_is_pinned() }}
    union all
    -- Only a pin can part an amount from its components.
    select
        business_associate,
        baa,
        charge_code,
        determinant,
        'pinned_difference' as component,
        null as quantity,
        null as rate,
        -unrounded_amount as unrounded_amount
    from components
    where not {{ nothing_is_pinned() }}
),

totals as (
    select
        business_associate,
        baa,
        charge_code,
        determinant,
        component,
        sum(quantity) as quantity,
        max(rate) as rate,
        {{ without_trace('sum(unrounded_amount)') }} as unrounded_amount
    from parts
    group by business_associate, baa, charge_code, determinant, component
)

select
    run.trade_date,
    totals.business_associate,
    totals.baa,
    totals.charge_code,
    codes.charge_name,
    totals.determinant,
    totals.component,
    totals.quantity,
    totals.rate,
    totals.unrounded_amount,
    run.statement,
    run.run_id,
    run.is_scenario
from totals
left join {{ ref('charge_codes') }} as codes on totals.charge_code = codes.charge_code
cross join {{ source('store', 'run') }} as run
where
    (totals.unrounded_amount <> 0 or totals.quantity <> 0)
    and not exists (
        select 1 from {{ ref('missing_totals') }} as missing
        where
            missing.business_associate = totals.business_associate
            and missing.baa = totals.baa
            and missing.charge_code = totals.charge_code
    )
