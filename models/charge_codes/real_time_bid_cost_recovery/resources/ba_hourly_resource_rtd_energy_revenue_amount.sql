-- BAHourlyResourceRTDEnergyRevenueAmount
with operands as (
    {{ align(
        per=['pnode', 'trading_interval'],
        settled=ref('ba_5m_resource_settled_rtd_iie_quantity'),
        optimal=looked_up(ref('dispatch_interval_optimal_iie')),
        minimum_load=looked_up(ref('dispatch_interval_iie_minimum_load_energy')),
        is_exempt=looked_up(ref('resource_wholesale_exemption_flag')),
        amount=looked_up(ref('ba_5m_resource_rtd_iie_amount')),
        node_price=looked_up(ref('nodal_5m_rtd_lmp'))
    ) }}
),

priced as (
    select
        *,
        {{ settled_price('amount', 'settled', 'node_price') }} as price
    from operands
)

select
    {{ grain() }},
    sum(case when is_exempt = 1 then 0 else (optimal + minimum_load) * price end) as value
from priced
group by {{ grain() }}
