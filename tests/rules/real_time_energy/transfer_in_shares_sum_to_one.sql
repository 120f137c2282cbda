with operands as (
    {{ align(
        per=ref('total_eim_transfer_in_quantity'),
        transferred=ref('baa_total_eim_transfer_in_quantity'),
        shares=ref('baa_eim_transfer_in_percentage')
    ) }}
)

select
    trading_hour,
    trading_interval,
    shares
from operands
where transferred > 0 and {{ is_material('shares - 1') }} and {{ in_market_scope() }} and {{ nothing_is_pinned() }}
