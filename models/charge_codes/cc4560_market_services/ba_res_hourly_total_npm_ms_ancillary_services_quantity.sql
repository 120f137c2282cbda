-- BAResHourlyTotalNPMMSAncillaryServicesQuantity
with operands as (
    {{ align(
        regulation_up=ref('npm_da_reg_up_qsp'),
        regulation_down=ref('npm_da_reg_down_qsp'),
        spin=ref('npm_da_spin_qsp'),
        non_spin=ref('npm_da_non_spin_qsp')
    ) }}
)

select
    {{ grain() }},
    regulation_up + regulation_down + spin + non_spin as value
from operands
