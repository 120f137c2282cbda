-- CAISOMeteredDemandQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('ba_baa_metered_demand_quantity') }}
where baa = 'CISO'
group by {{ grain() }}
