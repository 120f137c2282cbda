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
    charge_code as "Code",
    max(charge_name) as "Name",
    sum(amount) filter (is_chosen) as "Chosen dates ($)",
    sum(amount) filter (not is_chosen) as "Month to date ($)",
    nullif(count(*) filter (is_chosen and amount is null), 0) as "Lines not verifiable",
    {{ numbers }} as "ISO codes"
from lines
group by 1
order by 1
