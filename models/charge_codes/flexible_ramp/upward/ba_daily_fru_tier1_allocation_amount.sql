-- BADailyFRUTier1AllocationAmount
with operands as (
    {{ align(
        per=ref('ba_15m_fru_tier1_quantity'),
        quantity=ref('ba_15m_fru_tier1_quantity'),
        rate=looked_up(ref('baa_15m_fru_tier1_rate'))
    ) }}
)

select
    {{ grain() }},
    sum(quantity * rate) as value
from operands
group by {{ grain() }}
