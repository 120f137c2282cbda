-- BADailyDayAheadEnergyAmount
select
    {{ grain() }},
    sum(value) as value
from {{ ref('ba_hourly_resource_day_ahead_energy_amount') }}
group by {{ grain() }}
