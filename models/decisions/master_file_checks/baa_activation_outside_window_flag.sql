-- BAAActivationOutsideWindowFlag
with operands as (
    {{ align(
        months=ref('baa_months_to_activation_count')
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where months < 6 or months > 24
