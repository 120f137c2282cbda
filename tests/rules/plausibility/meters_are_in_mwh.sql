{{ config(severity='warn') }}

with operands as (
    {{ align(
        per=ref('ba_5m_resource_uie_amount'),
        metered=ref('settlement_interval_metered_energy'),
        difference=looked_up(ref('settlement_interval_real_time_energy_difference')),
        adjustment=looked_up(ref('settlement_interval_oa_energy')),
        reported=looked_up(ref('ba_5m_resource_total_expected_energy'))
    ) }}
),

intervals as (
    select
        business_associate,
        resource,
        trading_hour,
        sum(metered) as metered,
        coalesce(nullif({{ without_trace('sum(metered - difference - adjustment)') }}, 0), sum(reported)) as expected
    from operands
    group by business_associate, resource, trading_hour, trading_interval
),

-- A ramp can put one interval at a quarter of what was expected, so that factor counts only for a whole hour.
slips as (
    select
        business_associate,
        resource,
        trading_hour,
        coalesce(
            {{ unit_slip('sum(metered)', 'sum(expected)', [4, 12, 1000, 12000]) }},
            max(case
                when abs(metered - expected) >= 1 then {{ unit_slip('metered', 'expected', [12, 1000, 12000]) }}
            end)
        ) as meter,
        sum(abs(metered - expected)) as mwh
    from intervals
    group by business_associate, resource, trading_hour
),

prices as ({{ hourly_energy_prices() }}),

fee as (select coalesce(max(value), 0) as rate from {{ ref('caiso_gmc_system_operations_charge_rate') }})

select
    slips.business_associate,
    slips.resource,
    slips.meter,
    min(slips.trading_hour) as first_hour,
    round(sum(slips.mwh), 3) as mwh_apart,
    nullif(sum(slips.mwh * (coalesce(prices.price, 0) + fee.rate)), 0) as dollars
from slips
cross join fee
left join prices
    on
        slips.business_associate = prices.business_associate and slips.resource = prices.resource
        and slips.trading_hour = prices.trading_hour
where slips.meter is not null and not {{ is_settled('shadow_market') }}
group by slips.business_associate, slips.resource, slips.meter
