-- EDAMDailyNetExportQuantity
select sum(value) as value
from {{ ref('baa_edam_daily_net_export_quantity') }}
having count(*) > 0
