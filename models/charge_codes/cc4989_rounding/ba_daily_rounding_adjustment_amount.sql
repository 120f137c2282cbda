-- BADailyRoundingAdjustmentAmount
with operands as (
    {{ align(
        share=ref('ba_daily_rounding_share_amount'),
        is_iso_account=rows_of(ref('baa_entity_sc_flag'), where="baa = 'CISO'"),
        is_largest=ref('ba_daily_largest_charges_flag'),
        leftover=looked_up(ref('market_daily_rounding_leftover_amount'))
    ) }}
)

select
    {{ grain() }},
    share + (is_iso_account + is_largest) * leftover as value
from operands
