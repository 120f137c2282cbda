with operands as (
    {{ align(
        per=ref('ba_edam_rse_hourly_up_pass_flag'),
        passed_up=ref('ba_edam_rse_hourly_up_pass_flag'),
        passed_down=ref('ba_edam_rse_hourly_down_pass_flag'),
        has_up=has_row(ref('ba_edam_rse_hourly_up_pass_flag')),
        has_down=has_row(ref('ba_edam_rse_hourly_down_pass_flag'))
    ) }}
)

select
    business_associate,
    baa,
    sum(has_up) as upward_hours,
    sum(has_down) as downward_hours
from operands
group by business_associate, baa
having least(sum(has_up), sum(has_down)) < {{ hours_in_day() }}
