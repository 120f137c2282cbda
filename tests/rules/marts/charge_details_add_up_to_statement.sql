with amounts as (
    select
        business_associate,
        baa,
        charge_code,
        amount as details,
        0 as billed,
        0 as on_statement
    from {{ ref('fct_charge_details') }}
    union all
    select
        business_associate,
        baa,
        charge_code,
        0 as details,
        unrounded_amount as billed,
        0 as on_statement
    from {{ ref('billed_amounts') }}
    union all
    select
        business_associate,
        baa,
        charge_code,
        0 as details,
        0 as billed,
        amount as on_statement
    from {{ ref('statement_lines') }}
),

totals as (
    select
        business_associate,
        baa,
        charge_code,
        sum(details) as details,
        -- A line that is not verifiable has a null amount, and must have no details.
        case when count(on_statement) = count(*) then sum(billed) else 0 end as billed,
        coalesce(sum(on_statement), 0) as on_statement
    from amounts
    group by business_associate, baa, charge_code
)

-- The statement is rounded, so it may be half a cent away.
select *
from totals
where abs(details - billed) > 0.0000001 or abs(details - on_statement) > 0.0050002
