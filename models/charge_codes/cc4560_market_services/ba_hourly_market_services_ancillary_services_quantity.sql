-- BAHourlyMarketServicesAncillaryServicesQuantity
select
    {{ grain() }},
    sum(abs(value)) as value
from {{ ref('ba_res_hourly_market_services_ancillary_services_quantity') }}
where baa = 'CISO'
group by {{ grain() }}
