select lines.*
from {{ ref('all_statement_lines') }} as lines
inner join {{ ref('runs') }} as runs on lines.run_id = runs.run_id
where runs.is_current
