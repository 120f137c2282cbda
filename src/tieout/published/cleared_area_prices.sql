select
    baa as "Area",
    service as "Service",
    cast(avg(value) as decimal(18, 3)) as "Mean price",
    round(min(value), 3) as "Lowest price",
    round(max(value), 3) as "Highest price"
from {{ area_prices }}
where {{ hour }} and baa = {{ area }}
group by baa, service
order by service <> 'ENERGY', service, baa
