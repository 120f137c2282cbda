select
    1 as part,
    'note' as record,
    *
from ({{ notes }})
union all by name
select
    2 as part,
    'line' as record,
    {{ line }},
    case when net is null then 'not verifiable' when net = 0 then 'same' else 'changed' end as change,
    cast(previous as varchar) as previous,
    cast(current as varchar) as current,
    cast(net as varchar) as net
from lines
union all by name
select
    3 as part,
    'cause' as record,
    {{ line }},
    determinant,
    input_rows,
    cast(amount as varchar) as net,
    case when has_hidden_rows then {{ hidden_rows }} else cause || ': ' || detail end as note
from causes
union all by name
select
    4 as part,
    'effect' as record,
    {{ line }},
    determinant,
    cast(amount as varchar) as net,
    replace(description, chr(10), '; ') as note
from change_effects
union all by name
select
    5 as part,
    'input' as record,
    * replace ({{ previous }} as previous, {{ current }} as current),
    {{ net }} as net
from changed_inputs
