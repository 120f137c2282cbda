-- A series is shifted if nearly all of its differing rows hold our value of so many slots before or after.
with open_rows as (select * from ({{ roots }})),

ours as (
    select
        {{ series }} as series,
        {{ slot }} as slot,
        cast(value as double) as value
    from {{ ours }}
    where {{ series }} in (select series from open_rows)
),

tried as (
    select
        open_rows.id,
        open_rows.series,
        step,
        coalesce(reported, 0) <> 0 as has_value,
        abs(coalesce(reported, 0) - coalesce(earlier.value, 0)) <= tolerance as is_later,
        abs(coalesce(reported, 0) - coalesce(later.value, 0)) <= tolerance as is_earlier,
        -- The value of another day has moved in here.
        open_rows.slot <= step
        or open_rows.slot + step > (select max(trading_hour) from store.intervals) * {{ per_hour }} as is_at_edge
    from open_rows
    cross join (select unnest({{ steps }}) as step)
    left join ours as earlier on open_rows.series = earlier.series and open_rows.slot - step = earlier.slot
    left join ours as later on open_rows.series = later.series and open_rows.slot + step = later.slot
),

best as (
    select
        series,
        step,
        if(count_if(is_later) >= count_if(is_earlier), 1, -1) as direction
    from tried
    group by series, step
    having
        count_if(is_later or is_earlier) > 1 and bool_or(has_value and (is_later or is_earlier))
        and count_if(is_later or is_earlier) >= 0.8 * count_if(is_later or is_earlier or not is_at_edge)
        and count_if(is_later or is_earlier) >= 0.5 * count(*)
    qualify row_number() over (
        partition by series order by greatest(count_if(is_later), count_if(is_earlier)) desc, step asc
    ) = 1
)

update roots
set pattern = 'shift', pattern_size = direction * step * 60 / {{ per_hour }}
from tried inner join best using (series, step)
where roots.id = tried.id and (is_later or is_earlier or is_at_edge)
