-- HourlyIntertieDeviationFlag
-- Bid option 1 is dynamic; 6 is a self-scheduled variable resource.
select
    {{ grain() }},
    max(case when value in (1, 6) then 0 else 1 end) as value
from {{ ref('ba_hourly_resource_intertie_bid_options_flag') }}
where resource_type in ('ITIE', 'ETIE')
group by {{ grain() }}
