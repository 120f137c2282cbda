-- BAAHourlyShadowRSEDownPassFlag
with operands as (
    {{ align(
        deficiency=ref('baa_hourly_shadow_rse_downward_deficiency_mw')
    ) }}
)

select
    {{ grain() }},
    case
        when deficiency > 0 then 0
        else 1
    end as value
from operands
