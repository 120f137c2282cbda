-- One row per coordinator, area and charge code. This is the only place where money is rounded (G9).
with lines as (
    select
        business_associate,
        baa,
        charge_code,
        {{ to_cents('sum(unrounded_amount)') }} as amount
    from {{ ref('billed_amounts') }}
    group by business_associate, baa, charge_code
)

select
    run.trade_date,
    lines.business_associate,
    lines.baa,
    lines.charge_code,
    lines.amount,
    codes.charge_name,
    run.statement,
    run.run_id,
    run.is_scenario,
    'settled' as status,
    cast(null as varchar) as note
from lines
left join {{ ref('charge_codes') }} as codes on lines.charge_code = codes.charge_code
cross join {{ source('store', 'run') }} as run
where lines.amount <> 0
