-- BAHourlyTORGMCQuantity
with operands as (
    {{ align(
        quantity=ref('ba_settlement_interval_tor_gmc_quantity'),
        is_excluded=looked_up(ref('gmc_tor_charge_exclusion_flag'))
    ) }}
)

select
    {{ grain() }},
    case
        when is_excluded = 1 then 0
        else quantity
    end as value
from operands
