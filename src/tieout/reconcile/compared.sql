select * replace (if(status in ('not_modelled', 'not_verifiable'), 0, difference) as difference)
from (
    select
        {{ cells }},
        coalesce(theirs.value, 0) - coalesce(ours.value, 0) as difference,
        case
            when {{ is_unmodelled }} then 'not_modelled'
            when {{ must_be_reported }} and theirs.value is null then 'not_reported'
            when abs(difference) <= {{ tolerance }} then 'equal'
            when {{ is_unverifiable }} then 'not_verifiable'
            when theirs.value is null then 'only_ours'
            when ours.value is null then 'only_theirs'
            else 'different'
        end as status,
        theirs.source_file,
        theirs.source_line
    from {{ ours }} as ours
    full join {{ theirs }} as theirs on {{ same_key }}
)
