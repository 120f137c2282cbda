{% for areas, only_if in [("baa = 'CISO'", none), ("baa <> 'CISO'", ref('baa_virtual_awards_flag'))] %}
    {{ lacking(
        ref('ba_baa_metered_demand_quantity'),
        ref('da_load_schedule'),
        where=areas ~ ' and ' ~ in_market_scope(),
        only_if=only_if,
        unless=ref('ba_hourly_estimated_metered_demand_quantity')
    ) }}
    {{ 'union all' if not loop.last }}
{% endfor %}
