-- BAHourlyResourceDownwardCapacityAwardMW
with operands as (
    {{ align(
        ird=ref('ba_hourly_res_ird_schedule_quantity'),
        rcd=ref('ba_hourly_res_rcd_awarded_quantity'),
        ancillary=rows_of(ref('ba_hourly_resource_day_ahead_as_award_mw'), where="service = 'REG_DOWN'"),
        self_provided=rows_of(ref('ba_hourly_resource_as_self_provision_mw'), where="service = 'REG_DOWN'")
    ) }}
)

select
    {{ grain() }},
    ird + rcd + ancillary + self_provided as value
from operands
