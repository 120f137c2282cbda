with operands as (
    {{ align(
        per=ref('ba_day_market_services_amount'),
        amount=ref('ba_day_market_services_amount'),
        is_edam=looked_up(ref('ba_edam_entity_flag'))
    ) }}
)

select
    business_associate,
    baa,
    amount
from operands
where baa <> 'CISO' and is_edam = 0 and amount <> 0 and {{ nothing_is_pinned() }}
