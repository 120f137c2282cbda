select
    business_associate,
    resource,
    count(*) as intervals_without_meter,
    min(trading_hour) as first_hour,
    case
        when resource_type in ('ITIE', 'ETIE') then 'SettlementIntervalDeemedDeliveredInterchangeEnergyQuantity'
        when resource_type <> 'LOAD' then 'BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity'
        when baa = 'CISO' then 'BAResEntitySettlementIntervalOMARChannel1LoadQuantity'
        else 'BASettlementIntervalResEIMEntityMeterLoadQuantity'
    end as missing
from {{ ref('ba_5m_resource_unmetered_quantity') }}
where {{ run_value('statement') }} <> 'estimate'
group by business_associate, resource, resource_type, baa
