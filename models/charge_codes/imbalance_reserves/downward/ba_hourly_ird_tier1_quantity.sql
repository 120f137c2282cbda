-- BAHourlyIRDTier1Quantity
with operands as (
    {{ align(
        per=['resource', 'resource_type'],
        fmm=rows_of(ref('settlement_interval_total_fmm_part1_qty'), where="baa = 'CISO'")
    ) }}
)

select
    {{ grain() }},
    sum(greatest(0, fmm)) as value
from operands
group by {{ grain() }}
