-- BAARealTimeGHGOverlapFlag
with operands as (
    {{ align(
        wholly=ref('baa_real_time_ghg_area_flag'),
        partly=ref('baa_partial_ghg_area_flag')
    ) }}
)

select
    {{ grain() }},
    greatest(wholly, partly) as value
from operands
