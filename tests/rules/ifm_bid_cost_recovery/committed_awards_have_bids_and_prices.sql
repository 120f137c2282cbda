{% set committed = ref('ba_hourly_resource_ifm_commitment_flag') %}
{{ lacking(
    ref('ba_hourly_resource_ifm_as_bid_price'),
    ref('ba_hourly_resource_day_ahead_as_award_mw'),
    only_if=committed,
    where="baa = 'CISO'"
) }}
union all
{{ lacking(
    ref('ba_hourly_resource_day_ahead_as_price'),
    ref('ba_hourly_resource_day_ahead_as_award_mw'),
    only_if=committed,
    where="baa = 'CISO'"
) }}
union all
{{ lacking(
    ref('ba_hourly_resource_ifm_ghg_bid_price'),
    ref('ba_hourly_resource_day_ahead_ghg_attribution_mw'),
    only_if=committed
) }}
union all
{{ lacking(
    ref('ba_hourly_resource_ifm_iru_bid_price'),
    ref('ba_hourly_res_iru_schedule_quantity'),
    only_if=committed
) }}
union all
{{ lacking(
    ref('ba_hourly_resource_iru_price'),
    ref('ba_hourly_res_iru_schedule_quantity'),
    only_if=committed
) }}
union all
{{ lacking(
    ref('ba_hourly_resource_ifm_ird_bid_price'),
    ref('ba_hourly_res_ird_schedule_quantity'),
    only_if=committed
) }}
union all
{{ lacking(
    ref('ba_hourly_resource_ird_price'),
    ref('ba_hourly_res_ird_schedule_quantity'),
    only_if=committed
) }}
union all
{{ lacking(ref('ba_hourly_resource_ifm_commitment_flag'), ref('ba_hourly_resource_ifm_start_up_cost_amount')) }}
union all
{{ lacking(ref('ba_hourly_resource_ifm_commitment_flag'), ref('ba_hourly_resource_ifm_minimum_load_cost_amount')) }}
union all
{{ lacking(ref('ba_hourly_resource_ifm_commitment_flag'), ref('ba_hourly_resource_ifm_transition_cost_amount')) }}
