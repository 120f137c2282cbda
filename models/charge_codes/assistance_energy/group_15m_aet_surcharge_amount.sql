-- Group15MAETSurchargeAmount
with operands as (
    {{ align(
        assisted=ref('group_15m_aet_assisted_quantity'),
        price=looked_up(ref('market_15m_aet_surcharge_price')),
        provided=looked_up(ref('market_15m_aet_provided_quantity'))
    ) }}
)

select
    {{ grain() }},
    case
        when provided > 0 then assisted * price
        else 0
    end as value
from operands
