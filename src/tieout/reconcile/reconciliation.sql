-- A finding's dollars stand on its first row only, so that the column can be summed.
select
    differences.* replace (
        rank as finding, theirs.name as source_file, ours.name as our_file, coalesce(differences.note, caveat) as note
    ),
    case when id = differences.finding then dollar_effect end as dollar_effect
from differences
left join findings on differences.finding = findings.finding
left join files as theirs on source_file = theirs.number
left join files as ours on our_file = ours.number
where {{ is_listed }}
