with operands as (
    {{ align(
        per=ref('ba_edam_rse_downward_failure_surcharge_amount'),
        upward=ref('ba_edam_rse_upward_hourly_failure_surcharge_amount'),
        downward=ref('ba_edam_rse_downward_failure_surcharge_amount')
    ) }}
)

select
    business_associate,
    baa,
    sum(upward + downward) as surcharges
from operands
where
    (upward <> 0 or downward <> 0)
    and not exists (select 1 from {{ ref('ba_edam_rse_hourly_up_pass_flag') }})
    and not exists (select 1 from {{ ref('ba_edam_rse_hourly_down_pass_flag') }})
    and {{ in_market_scope() }}
group by business_associate, baa
