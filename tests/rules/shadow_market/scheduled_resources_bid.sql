{{ config(severity='warn') }}

select
    loaded.business_associate,
    loaded.resource,
    sum(abs(loaded.value)) as megawatt_hours
from {{ source('store', 'reported') }} as loaded
where
    loaded.determinant in ('DAGenSchedule', 'DALoadSchedule', 'DAImportSchedule', 'DAExportSchedule', 'DAPumpingEnergy')
    and loaded.value <> 0
    and not exists (
        select 1 from {{ ref('shadow_market_ranges') }} as ranges
        where ranges.resource = loaded.resource
    )
group by loaded.business_associate, loaded.resource
