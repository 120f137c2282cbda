-- A row that is reached along several paths is kept once, at its least depth.
create or replace temp table kept as
with reached_once as (
    select
        finding,
        id,
        min(depth) as depth,
        bool_or(is_open) as is_open
    from {{ table }}
    where id // {{ file_size }} = {{ file }}
    group by all
)

select
    *,
    nullif(greatest(count(*) over (partition by finding) - {{ most }}, 0), 0) as left_out
from reached_once
inner join {{ numbered }} using (id)
qualify row_number() over (partition by finding order by depth asc, abs(value) desc, id asc) <= {{ most }}
