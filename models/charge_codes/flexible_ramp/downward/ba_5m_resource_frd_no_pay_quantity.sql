-- BA5MResourceFRDNoPayQuantity
with operands as (
    {{ align(
        award=ref('ba_5m_resource_rtd_frd_award_mw'),
        uninstructed=looked_up(ref('settlement_interval_real_time_uie')),
        adjustment=looked_up(ref('settlement_interval_oa_energy'))
    ) }}
)

select
    {{ grain() }},
    greatest(0, least({{ divide('award', 12) }}, -(uninstructed + adjustment))) as value
from operands
