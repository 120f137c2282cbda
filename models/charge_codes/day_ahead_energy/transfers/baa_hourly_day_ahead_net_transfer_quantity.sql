-- BAAHourlyDayAheadNetTransferQuantity
with operands as (
    {{ align(
        inflow=ref('ba_hourly_tsr_day_ahead_energy_quantity'),
        areas=ref('baa_market_area_flag')
    ) }}
)

select
    {{ grain() }},
    inflow as value
from operands
