-- Another area's total is no coordinator's row, and is shown where it moves this coordinator's bill.
select
    * replace (
        case
            when
                root_cause and finding in (
                    select finding from {{ findings }}
                    where dollar_effect is not null
                )
                and row_number() over (partition by finding, root_cause order by dollar_effect is null, source_line) = 1
                then (
                    select coalesce(sum(dollar_effect), 0) from {{ effects }}
                    where finding = shown.finding
                )
        end as dollar_effect
    )
from ({{ rows }}) as shown
where
    {{ is_seen }}
    or (coalesce(business_associate, resource, pnode) is null and finding in (select finding from {{ effects }}))
order by finding asc nulls last, not root_cause, dollar_effect is null, determinant asc, source_line asc
