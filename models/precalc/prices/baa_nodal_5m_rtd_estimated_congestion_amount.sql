-- BAANodal5MRTDEstimatedCongestionAmount
with operands as (
    {{ align(
        energy=ref('baa_nodal_5m_rtd_quantity'),
        price=looked_up(ref('nodal_5m_rtd_total_mcc_price'))
    ) }}
)

select
    {{ grain() }},
    -energy * price as value
from operands
where
    price <> 0 and not exists (
        select 1 from {{ ref('baa_nodal_5m_rtd_mcc_price') }} as of_any_area
        where
            of_any_area.pnode = operands.pnode and of_any_area.trading_hour = operands.trading_hour
            and of_any_area.trading_interval = operands.trading_interval
    )
