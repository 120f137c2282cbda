{{ config(severity='warn') }}

{% for product, day_ahead, amount in [
    ('forecasted_movement', 'forecasted_movement', 'fru_movement'),
    ('fru_award', 'iru_applied_ramp_capable', 'fru_uncertainty'),
    ('frd_award', 'ird_applied_ramp_capable', 'frd_uncertainty')
] %}
    {% set hourly = ref('ba_hourly_resource_' ~ day_ahead ~ '_mw') %}
    {% set fmm = ref('ba_15m_resource_fmm_' ~ product ~ '_mw') %}
    {% set rtd = ref('ba_5m_resource_rtd_' ~ product ~ '_mw') %}
    {% set settled = ref('ba_5m_resource_' ~ amount ~ '_amount') %}
    {{ absent(fmm, hourly, at_stake=settled) }}
    union all
    {{ absent(fmm, rtd, at_stake=settled) }}
    union all
    {{ absent(rtd, fmm, at_stake=settled) }}
    union all
{% endfor %}
{{ absent(
    ref('ba_hourly_resource_forecasted_movement_mw'),
    ref('ba_15m_resource_fmm_forecasted_movement_mw'),
    at_stake=ref('ba_5m_resource_fru_movement_amount')
) }}
