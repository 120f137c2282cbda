-- An input that could reach a line is no cause of it if the others account for the whole change.
create or replace table causes as
with priced as (
    select
        {{ line }},
        determinant,
        sum(amount) as amount
    from change_effects
    group by all
),

open_lines as (
    select {{ line }} from priced
    where determinant is null and abs(amount) > 0.01
    union all
    select {{ line }} from lines
    where net is null
    union all
    select {{ line }} from lines
    anti join (
        select * from priced
        where determinant is not null
    ) as split
        using ({{ line }})
)

select
    * replace (
        has_hidden_rows and (
            (
                {{ line }}) in (
                select ({{ line }}) from lines
                where net is null
            )
            or determinant not in (select determinant from grouped anti join unpriced using (finding))
            or ({{ line }}, determinant) in (
                select ({{ line }}, determinant) from change_effects
                where description = {{ hidden }}
            )
        ) as has_hidden_rows
    )
from causes
left join priced using ({{ line }}, determinant)
where determinant is null or amount is not null or ({{ line }}) in (select ({{ line }}) from open_lines)
