-- BAHourlyRUCBCRTier1Quantity
select
    {{ grain() }},
    value
from {{ ref('ba_hourly_rcu_tier1_quantity') }}
where baa = 'CISO'
