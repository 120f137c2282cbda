-- BAHourlyIntertieRTMeterDDEVENGY
select
    {{ grain() }},
    sum(value) as value
from {{ ref('ba_hourly_interchange_deemed_delivered_energy_quantity') }}
where resource_type in ('ITIE', 'ETIE') and baa = 'CISO' and energy_type <> 'DYN'
group by {{ grain() }}
