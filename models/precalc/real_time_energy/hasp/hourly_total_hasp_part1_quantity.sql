-- HourlyTotalHASPPart1Quantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('settlement_interval_total_fmm_part1_qty') }}
where resource_type in ('ITIE', 'ETIE')
group by {{ grain() }}
