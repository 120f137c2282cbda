-- BADayMarketServicesAmount
with operands as (
    {{ align(
        iso_area=ref('ba_day_market_services_quantity'),
        edam_area=ref('ba_baa_day_market_services_quantity'),
        rate=looked_up(ref('caiso_gmc_market_services_charge_rate'))
    ) }}
)

select
    {{ grain() }},
    (iso_area + edam_area) * rate as value
from operands
