-- One row per setting. The bid floor and cap price what had to be cut or relaxed (C22).
{% for item, value in [('floor', -150), ('cap', 1000)] %}
    select
        '{{ item }}' as item,
        {{ value }} as value
    union all
{% endfor %}
{% for item, loaded, usual in [
    ('seconds', ref('solve_time_limit_count'), 600),
    ('gap', ref('market_gap_ratio'), 0.001),
    ('reserve_cap', ref('ir_cap_price'), 55)
] %}
    select
        '{{ item }}' as item,
        coalesce(max(value), {{ usual }}) as value
    from {{ loaded }}
    union all
{% endfor %}
select
    'relaxation' as item,
    value
from {{ ref('power_balance_relaxation_price') }}
