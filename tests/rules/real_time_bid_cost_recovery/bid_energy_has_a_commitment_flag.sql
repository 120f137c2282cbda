{{ config(severity='warn') }}

with operands as (
    {{ align(
        per=ref('ba_hourly_resource_rtm_commitment_flag'),
        fmm=rows_of(ref('dispatch_interval_fmm_optimal_iie'), where='value <> 0'),
        rtd=rows_of(ref('dispatch_interval_optimal_iie'), where='value <> 0'),
        has_bid=has_row(ref('ba_hourly_resource_rtm_energy_bid_price')),
        has_flag=has_row(ref('ba_hourly_resource_rtm_commitment_flag')),
        cost=looked_up(ref('ba_hourly_resource_rtm_cost_amount')),
        revenue=looked_up(ref('ba_hourly_resource_rtm_revenue_amount'))
    ) }}
)

select
    business_associate,
    resource,
    'BAHourlyResourceRTMCommitmentFlag' as missing,
    min(trading_hour) as first_hour,
    {{ to_cents('abs(sum(cost - revenue))') }} as dollars
from operands
where has_bid = 1 and has_flag = 0 and not {{ is_settled('shadow_market') }}
group by business_associate, resource
