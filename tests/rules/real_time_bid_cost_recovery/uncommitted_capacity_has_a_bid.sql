{{ config(severity='warn') }}

with upward as (
    {{ align(
        per=ref('ba_hourly_resource_rcu_amount'),
        paid=rows_of(ref('ba_hourly_resource_rcu_amount'), where='value <> 0'),
        has_bid=has_row(ref('ba_hourly_resource_rcu_bid_price')),
        is_committed=looked_up(ref('ba_hourly_resource_ruc_commitment_flag'))
    ) }}
),

downward as (
    {{ align(
        per=ref('ba_hourly_resource_rcd_amount'),
        paid=rows_of(ref('ba_hourly_resource_rcd_amount'), where='value <> 0'),
        has_bid=has_row(ref('ba_hourly_resource_rcd_bid_price')),
        is_committed=looked_up(ref('ba_hourly_resource_ruc_commitment_flag'))
    ) }}
)

select
    'BAHourlyResourceRCUBidPrice' as missing,
    business_associate,
    resource,
    {{ to_cents('-sum(paid)') }} as dollars
from upward
where has_bid = 0 and is_committed = 0
group by business_associate, resource
union all
select
    'BAHourlyResourceRCDBidPrice' as missing,
    business_associate,
    resource,
    {{ to_cents('-sum(paid)') }} as dollars
from downward
where has_bid = 0 and is_committed = 0
group by business_associate, resource
