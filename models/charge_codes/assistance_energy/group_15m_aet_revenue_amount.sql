-- Group15MAETRevenueAmount
with operands as (
    {{ align(
        provided=ref('group_15m_aet_provided_quantity'),
        surcharges=looked_up(ref('market_15m_aet_surcharge_amount')),
        all_provided=looked_up(ref('market_15m_aet_provided_quantity'))
    ) }}
)

select
    {{ grain() }},
    -surcharges * {{ divide('provided', 'all_provided') }} as value
from operands
