-- BADailyFRUUncertaintyAmount
select
    {{ grain() }},
    sum(value) as value
from {{ ref('ba_5m_resource_fru_uncertainty_amount') }}
group by {{ grain() }}
