-- BABAAHourlyMarketServicesAncillaryServicesQuantity
with operands as (
    {{ align(
        per=ref('ba_res_hourly_market_services_ancillary_services_quantity'),
        ancillary=ref('ba_res_hourly_market_services_ancillary_services_quantity'),
        is_edam=looked_up(ref('ba_edam_entity_flag'))
    ) }}
)

select
    {{ grain() }},
    sum(case when is_edam = 1 then abs(ancillary) else 0 end) as value
from operands
where baa <> 'CISO'
group by {{ grain() }}
