with lines as (
    select
        charge_code,
        charge_name,
        amount,
        true as is_chosen
    from {{ lines }}
    union all
    select
        charge_code,
        charge_name,
        amount,
        false as is_chosen
    from {{ month }}
)

select
    charge_code,
    coalesce(max(charge_name), charge_code) as charge_name,
    sum(amount) filter (is_chosen) as chosen,
    sum(amount) filter (not is_chosen) as month_to_date,
    nullif(count(*) filter (is_chosen and amount is null), 0) as unverifiable
from lines
group by charge_code
having bool_or(is_chosen)
order by abs(chosen) desc nulls first, charge_code asc
