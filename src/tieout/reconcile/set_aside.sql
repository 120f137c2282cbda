create or replace table set_aside as
with rests as (
    select
        {{ line }},
        any_value(difference) - coalesce(sum(dollar_effect), 0) as rest
    from iso.compared_lines
    left join effects using ({{ line }})
    where status not in ('not_modelled', 'not_verifiable')
    group by all
)

select
    finding,
    pattern
from finding_of
left join effects using (finding)
left join rests using ({{ line }})
where root = finding and finding not in (from unpriced)
group by finding, pattern
having
    (pattern = 'extra' and count(dollar_effect) = 0)
    or (pattern = 'missing' and sum(abs(rest + dollar_effect)) < sum(abs(rest)))
