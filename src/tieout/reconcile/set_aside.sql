-- A resource that their file lacks altogether is missing only if that explains its lines. A gap is, unless the lines
-- are nearer without it.
create or replace table set_aside as
with compared as (
    select * from iso.compared_lines
    where status not in ('not_modelled', 'not_verifiable')
),

parts as (
    select
        *,
        finding in (from absent) as is_absent
    from effects
),

whole as (
    select
        {{ line }},
        dollar_effect as together
    from all_effects
),

rests as (
    select
        {{ line }},
        any_value(difference) - coalesce(sum(dollar_effect) filter (not is_absent), 0) as without_absent,
        any_value(difference) - coalesce(sum(dollar_effect), 0) as with_absent,
        -- Where two faults meet, their single effects do not add up.
        any_value(difference) - coalesce(any_value(together), 0) as with_all
    from compared
    left join parts using ({{ line }})
    left join whole using ({{ line }})
    group by all
),

unsupported as (
    select finding from parts
    inner join rests using ({{ line }})
    where is_absent
    group by finding
    having
        least(sum(abs(without_absent - dollar_effect)), sum(abs(with_absent)), sum(abs(with_all)))
        > sum(abs(dollar_effect)) / 100 + 0.05
    union
    select finding from absent
    where finding in (from unpriced) and exists (from compared)
),

left_over as (
    select
        {{ line }},
        any_value(difference) - coalesce(sum(dollar_effect) filter (finding not in (from unsupported)), 0) as rest
    from compared
    left join parts using ({{ line }})
    group by all
)

select
    finding,
    pattern
from finding_of
left join effects using (finding)
left join left_over using ({{ line }})
where root = finding and finding not in (select prices from new_nodes)
group by finding, pattern
having
    finding in (from unsupported)
    or (
        finding not in (from unpriced)
        and if(pattern = 'extra', count(dollar_effect) = 0, sum(abs(rest + dollar_effect)) < sum(abs(rest)))
    )
