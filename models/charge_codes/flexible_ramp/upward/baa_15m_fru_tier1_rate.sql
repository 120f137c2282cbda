-- BAA15MFRUTier1Rate
with operands as (
    {{ align(
        per=ref('baa_15m_fru_group_flag'),
        is_member=ref('baa_15m_fru_group_flag'),
        rate=looked_up(ref('group_15m_fru_tier1_rate'))
    ) }}
)

select
    {{ grain() }},
    sum(is_member * rate) as value
from operands
group by {{ grain() }}
