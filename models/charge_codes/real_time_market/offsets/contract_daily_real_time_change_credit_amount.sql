-- ContractDailyRealTimeChangeCreditAmount
with operands as (
    {{ align(
        per=ref('ba_5m_real_time_contract_change_quantity'),
        hedged=rows_of(ref('ba_5m_real_time_contract_change_quantity'), where="contract_type in ('TOR', 'ETC')"),
        in_rtd=looked_up(ref('ba_5m_real_time_contract_rtd_change_quantity')),
        fmm_price=looked_up(ref('nodal_15m_fmm_mcc_price')),
        rtd_price=looked_up(ref('nodal_5m_rtd_mcc_price'))
    ) }}
)

select
    {{ grain() }},
    sum((hedged - in_rtd) * fmm_price + in_rtd * rtd_price) as value
from operands
group by {{ grain() }}
