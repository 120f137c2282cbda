with operands as (
    {{ align(
        per=ref('ba_day_market_services_amount'),
        amount=ref('ba_day_market_services_amount'),
        is_excluded=looked_up(ref('gmc_market_services_exclusion_flag'))
    ) }}
)

select
    business_associate,
    baa,
    amount
from operands
where is_excluded = 1 and amount <> 0 and {{ nothing_is_pinned() }}
