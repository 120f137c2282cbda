-- BAAEDAMDailyNetImportQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('baa_edam_hourly_net_import_quantity') }}
group by {{ grain() }}
