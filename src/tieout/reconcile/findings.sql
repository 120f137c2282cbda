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

patterns as (
    select
        finding,
        pattern,
        pattern_size
    from finding_of
    where root = finding
),

on_lines as (
    select
        effects.finding,
        effects.dollar_effect,
        compared_lines.status,
        compared_lines.difference - coalesce(all_effects.dollar_effect, 0) as unexplained,
        min(effects.dollar_effect) over line * max(effects.dollar_effect) over line < 0
        or abs(coalesce(all_effects.dollar_effect, 0)) < abs(effects.dollar_effect) / 2 as is_offset
    from effects
    inner join iso.compared_lines using (business_associate, baa, charge_code)
    left join all_effects using (business_associate, baa, charge_code)
    where abs(effects.dollar_effect) >= 0.02
    window line as (partition by business_associate, baa, charge_code)
),

caveats as (
    select
        finding,
        case
            when bool_and(status = 'equal') and bool_or(is_offset)
                then 'The lines that it would move tie out, but other findings offset it there. It may be billed.'
            when bool_and(status = 'equal')
                then 'The lines that it would move tie out, so the ISO did not bill this difference.'
            when any_value(pattern) = 'missing' and sum(abs(unexplained)) > sum(abs(dollar_effect)) / 100 + 0.05
                then 'The lines do not confirm it, so the rows may be missing only from the ISO''s file.'
        end as caveat
    from on_lines
    inner join patterns using (finding)
    group by finding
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
left join caveats using (finding)
