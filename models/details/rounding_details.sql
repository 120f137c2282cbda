-- CC 4989. Each share is rounded to cents, and one coordinator takes what that leaves.
{% set billed = ref('ba_daily_rounding_adjustment_amount') %}
{% set shares = ref('ba_daily_rounding_share_amount') %}

with shares as (
    {{ align(
        per=shares,
        amount=shares,
        quantity=looked_up(ref('ba_hourly_measured_demand_quantity')),
        total_demand=looked_up(ref('market_daily_measured_demand_quantity')),
        rounding=looked_up(ref('market_daily_rounding_amount'))
    ) }}
),

leftovers as (
    {{ align(
        per=billed,
        is_iso_account=rows_of(ref('baa_entity_sc_flag'), where="baa = 'CISO'"),
        is_largest=ref('ba_daily_largest_charges_flag'),
        leftover=looked_up(ref('market_daily_rounding_leftover_amount'))
    ) }}
)

{{ detail_rows(
    billed, 'shares', key=shares, read_from=shares, component="'Rounding of the market'",
    pool='-rounding', share=divide('quantity', 'total_demand'), basis="'Measured demand'"
) }}
union all
{{ detail_rows(
    billed, 'leftovers', key=billed, component="'Cents that the shares leave'", quantity='null',
    pool='leftover', share='is_iso_account + is_largest', amount='(is_iso_account + is_largest) * leftover',
    basis="case when is_largest = 1 then 'Largest charges' else 'Entity of the area' end"
) }}
