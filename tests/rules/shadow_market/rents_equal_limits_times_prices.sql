{{ config(severity='warn') }}

with parts as (
    {% for kind, settled, share in [
        ('congestion', ref('baa_hourly_day_ahead_congestion_amount'), 1),
        ('congestion', ref('baa_hourly_ir_congestion_amount'), 1),
        ('transfer', ref('tsr_hourly_day_ahead_energy_transfer_revenue_amount'), 0.5),
        ('transfer', ref('tsr_hourly_iru_transfer_revenue_amount'), 0.5),
        ('transfer', ref('tsr_hourly_ird_transfer_revenue_amount'), 0.5)
    ] %}
        select
            '{{ kind }}' as revenue,
            trading_hour,
            {{ share }} * value as settled,
            0 as implied
        from {{ settled }}
        union all
    {% endfor %}
    -- The holders of contracts get their part of the congestion revenue as a credit.
    select
        'congestion' as revenue,
        hedged.trading_hour,
        -hedged.value * prices.value as settled,
        0 as implied
    from {{ ref('nodal_day_ahead_hedged_mw') }} as hedged
    inner join {{ ref('hourly_nodal_day_ahead_mcc_price') }} as prices
        on hedged.pnode = prices.pnode and hedged.trading_hour = prices.trading_hour
    union all
    select
        case when constraint_type = 'NETWORK' then 'congestion' else 'transfer' end as revenue,
        trading_hour,
        0 as settled,
        coalesce(rent, 0) as implied
    from {{ ref('rpt_binding_constraints') }}
)

select
    revenue,
    trading_hour,
    sum(settled) - sum(implied) as dollars
from parts
group by revenue, trading_hour
having abs(sum(settled) - sum(implied)) > 0.01 + 0.000001 * abs(sum(implied))
