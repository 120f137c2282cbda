-- BAHourlyResourceRCDBidCostAmount
with operands as (
    {{ align(
        per=['trading_interval'],
        award=ref('ba_hourly_res_rcd_awarded_quantity'),
        unavailable=looked_up(ref('ba_5m_resource_rcd_unavailable_mw')),
        bid=looked_up(ref('ba_hourly_resource_rcd_bid_price'))
    ) }}
)

select
    {{ grain() }},
    {{ divide('sum((award - least(unavailable, award)) * bid)', 12) }} as value
from operands
group by {{ grain() }}
