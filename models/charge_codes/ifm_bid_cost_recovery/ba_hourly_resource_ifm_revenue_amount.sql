-- BAHourlyResourceIFMRevenueAmount
with operands as (
    {{ align(
        energy=ref('ba_hourly_resource_ifm_energy_revenue_amount'),
        ghg=ref('ba_hourly_resource_day_ahead_ghg_amount'),
        ancillary=ref('ba_hourly_resource_day_ahead_as_amount'),
        reserve_up=ref('ba_hourly_resource_iru_amount'),
        reserve_down=ref('ba_hourly_resource_ird_amount')
    ) }}
)

select
    {{ grain() }},
    energy - (ghg + ancillary + reserve_up + reserve_down) as value
from operands
