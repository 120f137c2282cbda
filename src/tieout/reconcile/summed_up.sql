select
    *,
    concat_ws(', ', {{ place }}) as location
from (
    select
        finding,
        determinant,
        unit,
        {{ common }},
        count(*) as row_count,
        min(note) as note,
        if(count(*) = 1 or unit in ('$', 'MWh', 'MW'), sum(calculated), null) as calculated,
        if(count(*) = 1 or unit in ('$', 'MWh', 'MW'), sum(reported), null) as reported,
        if(count(*) = 1 or unit in ('$', 'MWh', 'MW'), sum(difference), null) as difference
    from {{ rows }}
    where root_cause
    group by finding, determinant, unit
)
