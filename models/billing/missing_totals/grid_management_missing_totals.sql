-- Outside the ISO's area, BAEDAMEntityFlag decides which fees apply. Base schedules alone show a WEIM-only area (O9).
with areas as (
    {{ align(
        per=ref('ba_edam_entity_flag'),
        market_services=ref('ba_baa_day_market_services_quantity'),
        administration=ref('ba_daily_weim_administrative_amount'),
        contracts=ref('ba_res_settlement_interval_tor_quantity'),
        has_market_services=has_row(ref('ba_baa_day_market_services_quantity')),
        has_administration=has_row(ref('ba_daily_weim_administrative_amount')),
        is_excluded=looked_up(ref('gmc_market_services_exclusion_flag')),
        is_known_area=has_row(ref('baa_edam_area_flag'), where='value = 1'),
        has_flag=has_row(ref('ba_edam_entity_flag')),
        has_base_schedule=has_row(ref('settlement_interval_resource_base_schedule'), where='value <> 0'),
        has_day_ahead_schedule=has_row(ref('settlement_interval_day_ahead_energy'), where='value <> 0')
    ) }}
),

undecided as (
    select * from areas
    where baa <> 'CISO' and has_flag = 0 and (has_base_schedule = 0 or has_day_ahead_schedule = 1)
)

{% for charge_code, area, when in [
    ('4560', 'baa', 'has_market_services = 1 and is_excluded = 0'),
    ('4561', 'baa', 'has_administration = 1 and is_known_area = 0'),
    ('WEIM_ADMIN', 'baa', 'has_administration = 1 and is_known_area = 0'),
    ('4563', "'' as baa", 'contracts <> 0'),
] %}
    select
        business_associate,
        {{ area }},
        '{{ charge_code }}' as charge_code,
        'BAEDAMEntityFlag' as determinant
    from undecided
    where {{ when }}
    {{ 'union all' if not loop.last }}
{% endfor %}
