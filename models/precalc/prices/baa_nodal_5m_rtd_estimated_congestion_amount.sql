-- BAANodal5MRTDEstimatedCongestionAmount
with operands as (
    {{ align(
        energy=ref('baa_nodal_5m_rtd_quantity'),
        hedged=ref('ba_5m_real_time_contract_rtd_change_quantity'),
        by_hour=looked_up(ref('baa_nodal_5m_hourly_priced_quantity')),
        total=looked_up(ref('nodal_5m_rtd_total_mcc_price')),
        hourly_price=looked_up(ref('hourly_nodal_real_time_unassigned_mcc_price'))
    ) }}
),

priced as (
    select
        *,
        case
            when exists (
                select 1 from {{ ref('baa_nodal_5m_rtd_mcc_price') }} as of_any_area
                where
                    of_any_area.pnode = operands.pnode and of_any_area.trading_hour = operands.trading_hour
                    and of_any_area.trading_interval = operands.trading_interval
            ) then 0
            else total
        end as price
    from operands
    where total <> 0 or hourly_price <> 0
)

select
    {{ grain() }},
    -(energy - by_hour - hedged) * price - by_hour * hourly_price as value
from priced
where price <> 0 or hourly_price <> 0
