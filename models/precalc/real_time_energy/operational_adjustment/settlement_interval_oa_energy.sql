-- SettlementIntervalOAEnergy
with operands as (
    {{ align(
        iso_area=ref('settlement_interval_ciso_oa_energy'),
        other_areas=ref('settlement_interval_eim_oa_energy')
    ) }}
)

select
    {{ grain() }},
    iso_area + other_areas as value
from operands
