-- BADailyTORGMCChargeAmount
with operands as (
    {{ align(
        quantity=ref('ba_daily_tor_gmc_quantity'),
        rate=looked_up(ref('caiso_gmc_tor_charge_rate'))
    ) }}
)

select
    {{ grain() }},
    quantity * rate as value
from operands
