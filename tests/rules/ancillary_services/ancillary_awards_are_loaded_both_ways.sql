{{ config(severity='warn') }}

{% for service, guides_award in [
    ('REG_UP', ref('hourly_total_awarded_reg_up_bid_capacity')),
    ('REG_DOWN', ref('hourly_total_awarded_reg_down_bid_capacity')),
    ('SPIN', ref('hourly_total_awarded_spin_bid_capacity')),
    ('NON_SPIN', ref('hourly_total_awarded_non_spin_bid_capacity'))
] %}
    {% set awards = ref('ba_hourly_resource_day_ahead_as_award_mw') %}
    {% set of_service = "baa = 'CISO' and service = '" ~ service ~ "'" %}
    {{ absent(guides_award, awards, where=of_service) }}
    union all
    {{ absent(awards, guides_award, where="baa = 'CISO'", needed_where=of_service) }}
    {{ 'union all' if not loop.last }}
{% endfor %}
