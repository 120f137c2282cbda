-- The median is a candidate that a few other faults cannot pull away.
with open_rows as (
    select
        *,
        reported - coalesce(expected, 0) as gap
    from roots
    where pattern is null and reported is not null
),

candidates as (
    select
        {{ group_keys }},
        quantile_disc(gap, 0.5) as common_gap,
        quantile_disc(reported / expected, 0.5) filter (expected <> 0) as factor,
        -- The ISO may have rounded its product to a few decimals.
        case
            when bool_or(is_billed) then 0
            when bool_and(abs(reported - round(reported, 2)) < 1e-9) then 0.01
            when bool_and(abs(reported - round(reported, 3)) < 1e-9) then 0.001
            else 0
        end as last_digit
    from open_rows
    group by all
    having count(*) > 1 and count(expected) > 0
),

tried as (
    select
        *,
        not is_billed and abs(gap - common_gap) <= least(2 * tolerance, abs(common_gap) / 10) as is_offset,
        -- A difference near the tolerance would fit any factor.
        coalesce(
            abs(reported - factor * expected) <= least(2 * tolerance + last_digit + abs(gap) / 1000, abs(gap) / 10),
            false
        ) as is_factor
    from open_rows
    inner join candidates using ({{ group_keys }})
),

chosen as (
    select
        {{ group_keys }},
        count(*) as row_count,
        -- Both fit rows of one value. Then a slip of sign or unit is the likelier.
        count_if(is_factor) + any_value(
            if(round(greatest(abs(factor), 1 / abs(factor)), 3) in (1, 2, 4, 10, 12, 100, 1000) or factor = 0, 0.5, 0)
        ) > count_if(is_offset) as by_factor
    from tried
    group by all
),

fitting as (
    select * from tried inner join chosen using ({{ group_keys }})
    where if(by_factor, is_factor, is_offset)
),

accepted as (
    select
        {{ group_keys }},
        if({{ across_series }}, min(id), null) as shared_part
    from fitting
    group by all
    having
        count(*) > 1 and count(*) >= {{ least_share }} * max(row_count)
        and if(
            {{ across_series }},
            -- One fault in several series strikes them at the same times.
            count(*) >= 2 * count(distinct slot) and (count(*) > 2 or bool_or(by_factor)),
            count(*) > 2 or count(*) = max(row_count)
        )
)

update roots
set
    pattern = case when not by_factor then 'offset' when abs(factor + 1) < 0.001 then 'sign' else 'factor' end,
    pattern_size = if(by_factor, factor, common_gap),
    part = shared_part
from (select * from fitting inner join accepted using ({{ group_keys }})) as marked
where roots.id = marked.id
