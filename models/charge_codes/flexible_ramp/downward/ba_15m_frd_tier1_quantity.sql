-- BA15MFRDTier1Quantity
with operands as (
    {{ align(
        uninstructed=ref('settlement_interval_real_time_uie')
    ) }}
)

select
    {{ grain() }},
    greatest(0, uninstructed) as value
from operands
