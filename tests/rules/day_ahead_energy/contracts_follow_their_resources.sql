{{ config(severity='warn') }}

with operands as (
    {{ align(
        per=ref('ba_hourly_day_ahead_contract_schedule_mw'),
        scheduled=rows_of(ref('ba_hourly_day_ahead_contract_schedule_mw'), where="contract_type in ('TOR', 'ETC')"),
        has_energy=has_row(ref('ba_hourly_resource_day_ahead_quantity')),
        has_transfer=has_row(ref('ba_hourly_tsr_day_ahead_energy_quantity')),
        hedged_at=looked_up(ref('hourly_nodal_day_ahead_lmp')),
        congestion=looked_up(ref('hourly_nodal_day_ahead_mcc_price'))
    ) }}
),

priced as (
    select
        operands.*,
        prices.value as settled_at
    from operands
    left join {{ ref('ba_hourly_resource_day_ahead_applied_lmp') }} as prices
        on
            operands.business_associate = prices.business_associate and operands.resource = prices.resource
            and operands.trading_hour = prices.trading_hour
),

gaps as (
    select
        contract,
        business_associate,
        resource,
        case when has_energy = 0 then 'no schedule under this coordinator' else 'settles at another price' end as cause,
        abs(scheduled * case when has_energy = 0 then congestion else settled_at - hedged_at end) as dollars
    from priced
    where scheduled <> 0 and has_transfer = 0 and (has_energy = 0 or settled_at <> hedged_at)
)

select
    contract,
    business_associate,
    resource,
    cause,
    {{ to_cents('sum(dollars)') }} as dollars
from gaps
where {{ in_market_scope() }}
group by contract, business_associate, resource, cause
