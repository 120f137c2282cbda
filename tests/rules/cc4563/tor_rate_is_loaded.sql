with operands as (
    {{ align(
        per=ref('ba_daily_tor_gmc_quantity'),
        quantity=ref('ba_daily_tor_gmc_quantity'),
        has_rate=has_row(ref('caiso_gmc_tor_charge_rate'))
    ) }}
)

select
    business_associate,
    quantity
from operands
where quantity <> 0 and has_rate = 0
