-- BADailyEIMUFEAmount
with operands as (
    {{ align(
        per=ref('ba_hourly_metered_demand_allocation_ratio'),
        share=rows_of(ref('ba_hourly_metered_demand_allocation_ratio'), where="baa <> 'CISO'"),
        area_amount=looked_up(ref('baa_hourly_ufe_amount'))
    ) }}
)

select
    {{ grain() }},
    sum(share * area_amount) as value
from operands
group by {{ grain() }}
