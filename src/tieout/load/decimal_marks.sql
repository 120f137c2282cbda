select
    case
        when {{ fits_point }} <> {{ fits_comma }} then if({{ fits_point }}, '.', ',')
        when {{ fits_point }} then 'either ' || regexp_extract(bare, '[.,]')
    end as kind,
    sum(copies) as cell_count, min(line) as first_line, arg_min(cell, line) as example
from (
    select cell, {{ bare }} as bare, count(*) as copies, min(line) as line
    from (
        select {{ cell }} as cell, line from ({{ rows }}) limit {{ most }}
    )
    group by cell
)
group by all
