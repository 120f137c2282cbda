-- GHGAreaHourlyOutwardContractMW
select
    homes.ghg_area,
    amounts.trading_hour,
    sum(amounts.value) as value
from {{ ref('ba_hourly_resource_ghg_contract_mw') }} as amounts
inner join {{ ref('ba_resource_ghg_inside_flag') }} as homes
    on
        amounts.business_associate = homes.business_associate
        and amounts.resource = homes.resource
        and amounts.resource_type = homes.resource_type
        and amounts.baa = homes.baa
where amounts.ghg_area <> homes.ghg_area
group by homes.ghg_area, amounts.trading_hour
