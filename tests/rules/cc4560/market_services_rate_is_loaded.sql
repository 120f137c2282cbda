with operands as (
    {{ align(
        per=ref('ba_day_market_services_quantity'),
        iso_area=ref('ba_day_market_services_quantity'),
        edam_area=ref('ba_baa_day_market_services_quantity'),
        has_rate=has_row(ref('caiso_gmc_market_services_charge_rate'))
    ) }}
)

select
    business_associate,
    baa,
    iso_area + edam_area as quantity
from operands
where iso_area + edam_area <> 0 and has_rate = 0
