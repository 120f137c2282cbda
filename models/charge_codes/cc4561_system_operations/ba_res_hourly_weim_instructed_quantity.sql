-- BAResHourlyWEIMInstructedQuantity
with operands as (
    {{ align(
        per=['trading_interval'],
        fmm=rows_of(ref('settlement_interval_total_fmm_part1_qty'), where="baa <> 'CISO'"),
        rtd=rows_of(ref('settlement_interval_total_iie_part1'), where="baa <> 'CISO'"),
        is_edam=looked_up(ref('baa_edam_area_flag'))
    ) }}
)

select
    {{ grain() }},
    sum(abs(fmm) + abs(rtd)) as value
from operands
where is_edam = 0
group by {{ grain() }}
