-- BA5MResourceEstimatedMeterQuantity
select
    {{ grain() }},
    value
from {{ ref('ba_5m_resource_unmetered_quantity') }}
where {{ run_value('statement') }} = 'estimate'
