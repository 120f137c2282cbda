-- BAAHourlyFRUTier2Amount
with operands as (
    {{ align(
        per=ref('baa_15m_fru_group_load_ratio'),
        share=ref('baa_15m_fru_group_load_ratio'),
        cost=looked_up(ref('group_15m_fru_tier2_amount'))
    ) }}
)

select
    {{ grain() }},
    sum(share * cost) as value
from operands
group by {{ grain() }}
