create temp table fed_{{ model }} as
select
    *,
    row_number() over (partition by finding order by {{ keys }}) as place,
    nullif(greatest(count(*) over (partition by finding) - {{ most }}, 0), 0) as left_out
from (select
    * exclude (depth),
    min(depth) as depth
from ({{ selects }})
group by all)
qualify row_number() over (partition by finding order by {{ largest_first }}) <= {{ most }}
