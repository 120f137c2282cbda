insert into changed_inputs by name
select
    {{ keys }},
    case when earlier.value is null then 'added' when later.value is null then 'deleted' else 'changed' end
        as change,
    earlier.value as previous, previous_files.file as previous_file, earlier.source_line as previous_line,
    later.value as current, current_files.file as current_file, later.source_line as current_line
from ({{ old }}) as earlier
full join ({{ new }}) as later on {{ same_row }}
left join previous_files on earlier.source_file = previous_files.source_file
left join current_files on later.source_file = current_files.source_file
where earlier.value is distinct from later.value
