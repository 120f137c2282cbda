-- BAATotalGrossMDQuantity
select
    {{ grain() }},
    sum(abs(value)) as value
from {{ ref('ba_settlement_interval_eim_area_measured_demand') }}
group by {{ grain() }}
