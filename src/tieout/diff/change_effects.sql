-- The row without a number is what the changes that were priced singly leave of a line's net.
create table change_effects as
with singly as (
    select
        {{ line }},
        number,
        determinant,
        description,
        cast(round(dollar_effect, 7) as decimal(18, 2)) as amount
    from effects
    inner join (select
        number,
        root,
        determinant,
        description
    from changes) as named on finding = root
    inner join lines using ({{ line }})
    where net is not null
)

select * from singly
where amount <> 0
union all by name
select
    {{ line }},
    'The rest: changes that act only together or are not priced singly, other causes, and rounding' as description,
    any_value(net) - coalesce(sum(amount), 0) as amount
from lines
left join singly using ({{ line }})
group by {{ line }}
having any_value(net) <> coalesce(sum(singly.amount), 0)
