-- ContractHourlySourceMW
select
    {{ grain() }},
    sum(greatest(value, 0)) as value
from {{ ref('ba_hourly_day_ahead_contract_cleared_mw') }}
group by {{ grain() }}
