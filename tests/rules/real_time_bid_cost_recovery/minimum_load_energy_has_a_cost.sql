{{ config(severity='warn') }}

with operands as (
    {{ align(
        per=ref('ba_hourly_resource_rtm_commitment_flag'),
        fmm=rows_of(ref('dispatch_interval_fmm_minimum_load_energy'), where='value <> 0'),
        rtd=rows_of(ref('dispatch_interval_iie_minimum_load_energy'), where='value <> 0'),
        is_committed=looked_up(ref('ba_hourly_resource_rtm_commitment_flag')),
        has_cost=has_row(ref('ba_hourly_resource_rtm_minimum_load_cost_amount')),
        has_ruc_cost=has_row(ref('ba_hourly_resource_ruc_commitment_cost_amount')),
        revenue=looked_up(ref('ba_hourly_resource_rtm_revenue_amount'))
    ) }}
)

select
    business_associate,
    resource,
    trading_hour,
    fmm + rtd as energy,
    {{ to_cents('revenue') }} as revenue_of_the_hour
from operands
where is_committed = 1 and has_cost = 0 and has_ruc_cost = 0
