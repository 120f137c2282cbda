-- BAResSettlementIntervalTORDemandQuantity
select
    {{ grain() }},
    case
        when resource_type in ('LOAD', 'ETIE') then value
        else 0
    end as value
from {{ ref('ba_res_settlement_interval_tor_quantity') }}
