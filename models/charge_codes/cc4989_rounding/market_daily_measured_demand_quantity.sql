-- MarketDailyMeasuredDemandQuantity
select sum(value) as value
from {{ ref('baa_hourly_measured_demand_quantity') }}
having count(*) > 0
