select
    given.source_file,
    given.source_line,
    case
        when given.value is null and held.value is null then 'missed'
        when given.value is null then 'deleted'
        when held.value is null then 'added'
        when given.value = held.value and (given.end_date is not distinct from held.end_date) then 'unchanged'
        else 'replaced'
    end as outcome
from ({{ given }}) as given
left join ({{ held }}) as held on {{ same_key }}
