-- BAHourlyResourceUnbidTagFlag
with operands as (
    {{ align(
        tagged=ref('ba_hourly_intertie_rt_meter_ddevengy'),
        has_bid=has_row(ref('hourly_intertie_deviation_flag'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where has_bid = 0
