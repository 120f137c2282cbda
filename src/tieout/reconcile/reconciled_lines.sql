-- A line that is itself a root cause has its whole difference as its effect.
select
    *,
    coalesce(singly, 0) as priced,
    if(abs(together) > 0.0025, together, priced) as explained,
    if({{ is_difference }}, explained - priced, 0) as joint_effect,
    if({{ is_difference }} and abs(difference - explained) > greatest(rounding, 0.01), difference - explained, 0)
        as unexplained,
    {{ state }} as checked  -- noqa: RF04
from iso.compared_lines
left join (select
    {{ line }},
    sum(dollar_effect) as singly
from effects
group by all) using ({{ line }})
left join (select
    {{ line }},
    dollar_effect as together
from all_effects) using ({{ line }})
order by {{ line }}
