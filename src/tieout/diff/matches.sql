select
    count(*) as reported,
    count(*) filter (fits_in_force and not fits_other) as only_in_force,
    count(*) filter (fits_other and not fits_in_force) as only_other,
    count(*) filter (not fits_in_force and not fits_other) as neither
from (
    select
        abs(theirs.value - previous) <= {{ tolerance }} as fits_in_force,
        abs(theirs.value - current) <= {{ tolerance }} as fits_other
    from differing inner join ({{ theirs }}) as theirs on {{ same_row }}
)
