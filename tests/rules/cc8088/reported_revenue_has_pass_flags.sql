{{ config(severity='warn') }}

select distinct determinant
from {{ source('store', 'reported') }}
where
    (determinant like 'CAISOBAARSE%SurchargeRevenueAllocAmount' or determinant like 'EDAMRSE%PoolAmount')
    and value <> 0
    and not exists (select 1 from {{ ref('ba_edam_rse_hourly_up_pass_flag') }})
    and {{ in_market_scope() }}
