-- BAAHourlyResupplyShortfallMW
with operands as (
    {{ align(
        shortfall=ref('baa_hourly_final_tag_shortfall_mw'),
        resupply=looked_up(ref('baa_hourly_resupply_mw'))
    ) }}
)

select
    {{ grain() }},
    greatest(0, shortfall - resupply) as value
from operands
