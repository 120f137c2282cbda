-- One row per area.
{% set families = ['day_ahead_energy', 'ancillary_services', 'imbalance_reserves', 'ifm_bid_cost_recovery'] %}

with solved as (
    select
        baa,
        max(case when item = 'cost' and label = 'IFM' then value end) as supply_cost,
        max(case when item = 'value' and label = 'IFM' then value end) as demand_value,
        sum(case when label <> 'IFM' then case when item = 'cost' then value when item = 'value' then -value end end)
            as cost_alone,
        max(case when item = 'breach' then value end) as short_alone_mwh
    from {{ ref('shadow_market_solution') }}
    where item in ('cost', 'value', 'breach')
    group by baa
),

-- A contract's credit may be billed in no area. It then counts in that of its schedules, which bore the congestion.
contracts as (
    select
        contract,
        contract_type,
        min(baa) as baa
    from {{ ref('ba_hourly_day_ahead_contract_schedule_mw') }}
    group by contract, contract_type
),

amounts as (
    select
        baa,
        unrounded_amount
    from {{ ref('market_amounts') }}
    where charge_code in ({{ charge_codes_of(families) }})
    union all
    select
        contracts.baa,
        credits.value as unrounded_amount
    from {{ ref('contract_daily_credit_amount') }} as credits
    inner join contracts on credits.contract = contracts.contract and credits.contract_type = contracts.contract_type
    inner join {{ ref('ba_contract_financial_sc_flag') }} as holders
        on credits.contract = holders.contract and credits.contract_type = holders.contract_type
    where holders.value = 1 and holders.baa = ''
),

paid as (
    select
        baa,
        sum(unrounded_amount) as dollars
    from amounts
    group by baa
),

figures as (
    select
        solved.*,
        coalesce(paid.dollars, 0) as paid_to_others,
        solved.supply_cost + coalesce(paid.dollars, 0) - solved.demand_value as net_cost,
        case when solved.short_alone_mwh = 0 then solved.cost_alone end as net_cost_alone
    from solved
    left join paid on solved.baa = paid.baa
)

select
    run.trade_date,
    figures.baa,
    figures.supply_cost,
    figures.demand_value,
    figures.paid_to_others,
    figures.net_cost,
    figures.net_cost_alone,
    figures.net_cost_alone - figures.net_cost as benefit,
    figures.short_alone_mwh,
    run.statement,
    run.run_id,
    run.is_scenario
from figures
cross join {{ source('store', 'run') }} as run
