-- BAHourlyIRDTier1Quantity
with quarters as (
    select
        {{ grain() }},
        sum(value) as deviation
    from {{ ref('settlement_interval_total_fmm_part1_qty') }}
    where baa = 'CISO'
    group by {{ grain() }}, resource, resource_type, {{ quarter_of('trading_interval') }}
)

select
    {{ grain() }},
    sum(greatest(0, deviation)) as value
from quarters
group by {{ grain() }}
