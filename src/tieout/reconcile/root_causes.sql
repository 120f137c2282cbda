-- Beside a large difference that flows in, a few units of the last digit are the ISO's rounding and no second fault.
update differing.{{ model }} as own
set root = own.id, expected = unexpected.calculated
from unexpected
where
    {{ same_key }} and {{ is_difference }}
    and abs(unexpected.difference) > least(20 * {{ tolerance }}, abs(own.difference - unexpected.difference) / 1000)
