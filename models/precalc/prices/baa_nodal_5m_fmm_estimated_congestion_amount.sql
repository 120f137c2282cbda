-- BAANodal5MFMMEstimatedCongestionAmount
with operands as (
    {{ align(
        energy=ref('baa_nodal_5m_fmm_quantity'),
        hedged=rows_of(ref('ba_5m_real_time_contract_change_quantity'), where="contract_type in ('TOR', 'ETC')"),
        hedged_in_rtd=looked_up(ref('ba_5m_real_time_contract_rtd_change_quantity')),
        price=looked_up(ref('nodal_15m_fmm_total_mcc_price'))
    ) }}
)

select
    {{ grain() }},
    -(energy - hedged + hedged_in_rtd) * price as value
from operands
where
    price <> 0 and not exists (
        select 1 from {{ ref('baa_nodal_15m_fmm_mcc_price') }} as of_any_area
        where
            of_any_area.pnode = operands.pnode and of_any_area.trading_hour = operands.trading_hour
            and of_any_area.trading_interval = {{ quarter_of('operands.trading_interval') }}
    )
