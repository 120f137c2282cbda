-- BAHourlyResourceUpwardCapacityAwardMW
with operands as (
    {{ align(
        iru=ref('ba_hourly_res_iru_schedule_quantity'),
        rcu=ref('ba_hourly_res_rcu_awarded_quantity'),
        ancillary=rows_of(
            ref('ba_hourly_resource_day_ahead_as_award_mw'),
            where="service in ('REG_UP', 'SPIN', 'NON_SPIN')"
        ),
        self_provided=rows_of(
            ref('ba_hourly_resource_as_self_provision_mw'),
            where="service in ('REG_UP', 'SPIN', 'NON_SPIN')"
        )
    ) }}
)

select
    {{ grain() }},
    iru + rcu + ancillary + self_provided as value
from operands
