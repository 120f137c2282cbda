-- EDAMHourlyNetExportQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('baa_edam_hourly_net_export_quantity') }}
group by {{ grain() }}
