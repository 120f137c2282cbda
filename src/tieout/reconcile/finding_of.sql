insert into finding_of
with one_sided as (
    select
        * replace (
            coalesce(pattern, case when reported is null then 'missing' when expected is null then 'extra' end)
                as pattern
        )
    from roots
),

-- A resource's row that one side lacks and the other has at another node, say, is one fault.
moved as (
    select
        determinant,
        party,
        resource,
        slot
    from one_sided
    where resource <> '' and pattern in ('missing', 'extra')
    group by all
    having count(distinct pattern) = 2
),

labelled as (
    select
        one_sided.* replace (
            if(moved.slot is null, pattern, 'moved') as pattern,
            if(moved.slot is null, part, min(id) over (partition by determinant, party, resource)) as part
        )
    from one_sided
    left join moved using (determinant, party, resource, slot)
),

-- A value that is stuck is one fault, although it differs from ours in several ways.
stuck as (
    select
        determinant,
        series,
        min(reported) = max(reported) and count(reported) = count(*) and count(*) > 3
        and count(distinct concat(pattern, part)) > 1 as is_stuck
    from labelled
    group by determinant, series
),

named as (
    select * replace (if(is_stuck, null, pattern) as pattern, if(is_stuck, null, part) as part)
    from labelled
    inner join stuck using (determinant, series)
),

-- Series that have the same pattern at the same times are one finding. Without a pattern, a few rows are one each.
series as (
    select
        determinant,
        code,
        series,
        pattern,
        part,
        min(id) as first_id,
        any_value(party) as party,
        any_value(is_remote) as is_remote,
        any_value(pattern_size) as series_size,
        count(*) <= 3 and pattern is null as is_scattered,
        case
            when part is not null then cast(part as text)
            when pattern = 'shift' then cast(series_size as text)
            when pattern is not null and not bool_or(is_billed)
                then concat_ws(' ', printf('%.4g', series_size), min(slot), max(slot))
            else cast(series as text)
        end as likeness
    from named
    group by determinant, code, series, pattern, part
),

-- Nodes at which nobody is billed stay apart, so that many of them cannot hide one that moves dollars.
grouped as (
    select
        *,
        pattern is null
        and count_if(pattern is null) over (partition by determinant, is_remote) > {{ most }} as is_crowded,
        min(first_id) over (partition by determinant, code, pattern, likeness) as of_likeness,
        min(first_id) over (partition by determinant, code, pattern, party, is_remote) as of_party
    from series
)

select
    id,
    case when is_crowded and not is_billed then of_party when is_scattered then id else of_likeness end as finding,
    named.pattern,
    series_size
from named
inner join grouped
    on
        named.determinant = grouped.determinant and named.code = grouped.code and named.series = grouped.series
        and named.pattern is not distinct from grouped.pattern and named.part is not distinct from grouped.part
