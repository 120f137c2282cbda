-- BAResHourlyWEIMImbalanceQuantity
with operands as (
    {{ align(
        per=['trading_interval'],
        imbalance=rows_of(ref('settlement_interval_real_time_imbalance_energy'), where="baa <> 'CISO'"),
        is_edam=looked_up(ref('baa_edam_area_flag'))
    ) }}
)

select
    {{ grain() }},
    sum(abs(imbalance)) as value
from operands
where is_edam = 0
group by {{ grain() }}
