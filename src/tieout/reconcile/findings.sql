-- A finding without a coordinator counts for the bills that are compared. Over the whole market it would net to 0.
create or replace table findings as
with priced as (
    select
        grouped.finding,
        coalesce(sum(effects.dollar_effect) filter (
            if(
                grouped.business_associate is not null,
                effects.business_associate = grouped.business_associate,
                effects.business_associate in (from iso.coordinators) or not exists (from iso.coordinators)
            )
        ), 0) as dollar_effect,
        coalesce(sum(abs(effects.dollar_effect)), 0) as dollars_moved
    from grouped
    left join effects using (finding)
    where grouped.finding not in (from unpriced)
    group by all
),

unbilled as (
    select
        finding,
        'The lines that it would move tie out, so the ISO did not bill this difference.' as caveat
    from effects
    inner join iso.compared_lines using (business_associate, baa, charge_code)
    where abs(dollar_effect) >= 0.02
    group by finding
    having bool_and(status = 'equal')
),

patterns as (
    select
        finding,
        pattern,
        pattern_size
    from finding_of
    where root = finding
)

select
    * replace (
        if(row_count > 1 or pattern in ('missing', 'extra'), pattern, null) as pattern, coalesce(note, caveat) as note
    ),
    determinant in (from given) as is_input,
    row_number() over (order by coalesce(dollars_moved, 0.005) desc, determinant asc, finding asc) as rank
from grouped
inner join patterns using (finding)
left join priced using (finding)
left join unbilled using (finding)
