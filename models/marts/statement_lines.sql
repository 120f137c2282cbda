-- One row per coordinator, area and charge code. Lines are rounded to cents here (G9).
with billed as (
    select
        business_associate,
        baa,
        charge_code,
        {{ to_cents('sum(unrounded_amount)') }} as amount
    from {{ ref('billed_amounts') }}
    group by business_associate, baa, charge_code
),

unverifiable as (
    select
        business_associate,
        baa,
        charge_code,
        {{ missing_note('determinant') }} as note
    from {{ ref('missing_totals') }}
    group by business_associate, baa, charge_code
),

-- The formulas take a missing total as 0, so what they give for such a line is withheld.
lines as (
    select
        coalesce(billed.business_associate, unverifiable.business_associate) as business_associate,
        coalesce(billed.baa, unverifiable.baa) as baa,
        coalesce(billed.charge_code, unverifiable.charge_code) as charge_code,
        case when unverifiable.note is null then billed.amount end as amount,
        unverifiable.note
    from billed
    full outer join unverifiable
        on
            billed.business_associate = unverifiable.business_associate
            and billed.baa = unverifiable.baa
            and billed.charge_code = unverifiable.charge_code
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
    case
        when lines.note is not null then 'not_verifiable'
        when estimated.charge_code is not null then 'estimated'
        else 'settled'
    end as status,
    case
        when lines.note is not null then lines.note
        when estimated.charge_code is not null then 'Estimated: a missing meter is taken to equal expected energy'
        when lines.charge_code = '8088' and not {{ is_settled('rse_surcharge') }}
            then 'Unchecked: rests on loaded surcharges and pass flags'
    end as note
from lines
left join {{ ref('charge_codes') }} as codes on lines.charge_code = codes.charge_code
left join {{ ref('estimated_lines') }} as estimated
    on
        lines.business_associate = estimated.business_associate
        and lines.baa = estimated.baa
        and lines.charge_code = estimated.charge_code
cross join {{ source('store', 'run') }} as run
where lines.amount <> 0 or lines.note is not null
