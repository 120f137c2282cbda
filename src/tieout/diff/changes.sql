-- Only the lines that are shown count, and another party's change is listed only if it moves one of them.
create table changes as
with moved as (
    select
        finding,
        sum(abs(dollar_effect)) as dollars
    from effects
    inner join lines using ({{ line }})
    where net is not null
    group by finding
)

select
    seen.* exclude (finding, determinant),
    finding as root,
    grouped.determinant,
    finding_of.pattern,
    finding_of.pattern_size,
    cast(null as text) as description,
    if(unpriced.finding is null, cast(round(coalesce(dollars, 0), 7) as decimal(18, 2)), null) as dollars_moved,
    row_number() over (order by coalesce(dollars_moved, 0.005) desc, finding asc) as number
from grouped
inner join finding_of using (finding)
left join ({{ seen }}) as seen using (finding)
left join moved using (finding)
left join unpriced using (finding)
where finding_of.root = finding and (seen.row_count > 0 or dollars_moved > 0)
