create or replace temp table following_rows as
with made as (
    select
        id,
        results.value,
        traced.{{ ids }} as operands
    from ({{ traced }}) as traced
    inner join {{ numbered }} as results on {{ same_key }}
),

hits as (
    select
        finding,
        min(depth) - 1 as depth,
        links.id,
        any_value(value) as size,
        list(distinct operand // {{ file_size }}) as files
    from (select
        id,
        value,
        unnest(operands) as operand
    from made) as links
    inner join reached on operand = reached.id
    where finding in ({{ numbers }})
    group by finding, links.id
)

select * from hits
inner join made using (id)
qualify row_number() over (partition by finding order by abs(size) desc, id asc) <= {{ most }};

insert into reached select
    finding,
    depth,
    id
from following_rows;

-- The other rows of an operand that carries the fault are only other terms of a sum.
insert into trail
select
    finding,
    depth,
    id,
    false as is_open
from following_rows
union all
select
    finding,
    depth + 1 as depth,
    operand,
    {{ is_open }} as is_open
from (select
    *,
    unnest(operands) as operand
from following_rows) as met
where not list_contains(files, operand // {{ file_size }});
