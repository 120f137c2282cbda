-- BAAHourlyConstraintClearedPrice
-- depends_on: {{ ref('baa_constraint_limit_mw') }}
-- depends_on: {{ ref('baa_hourly_constraint_limit_mw') }}
select
    {{ grain() }},
    value
from {{ ref('shadow_market_solution') }}
where item = 'constraint' and label = 'NETWORK'
