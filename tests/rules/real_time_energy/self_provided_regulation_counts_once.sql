{{ config(severity='warn') }}

with operands as (
    {{ align(
        per=ref('hourly_total_reg_up_qsp'),
        day_ahead_up=rows_of(ref('da_reg_up_qsp'), where="baa <> 'CISO'"),
        day_ahead_down=rows_of(ref('da_reg_down_qsp'), where="baa <> 'CISO'"),
        total_up=rows_of(ref('hourly_total_reg_up_qsp'), where="baa <> 'CISO'"),
        total_down=rows_of(ref('hourly_total_reg_down_qsp'), where="baa <> 'CISO'")
    ) }}
)

select
    business_associate,
    resource,
    trading_hour
from operands
group by business_associate, resource, trading_hour
having (sum(day_ahead_up) <> 0 and sum(total_up) <> 0) or (sum(day_ahead_down) <> 0 and sum(total_down) <> 0)
