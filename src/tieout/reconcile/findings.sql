create table findings as
select
    *,
    concat_ws(', ', {{ place }}) as location,
    row_number() over (order by dollars_moved desc, determinant asc, finding asc) as rank
from (
    select
        *,
        (
            select coalesce(sum(dollar_effect), 0) from effects
            where
                effects.finding = grouped.finding
                and effects.business_associate = coalesce(grouped.business_associate, effects.business_associate)
        ) as dollar_effect,
        (
            select coalesce(sum(abs(dollar_effect)), 0) from effects
            where effects.finding = grouped.finding)
            as dollars_moved
    from (
        select
            finding,
            determinant,
            unit,
            {{ common }},
            count(*) as row_count,
            min(note) as note,
            sum(calculated) as calculated,
            sum(reported) as reported,
            sum(difference) as difference
        from differences
        where root_cause
        group by finding, determinant, unit
    ) as grouped
)
