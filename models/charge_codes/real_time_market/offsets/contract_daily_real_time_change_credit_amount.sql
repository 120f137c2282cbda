-- ContractDailyRealTimeChangeCreditAmount
with operands as (
    {{ align(
        per=ref('ba_5m_real_time_contract_change_quantity'),
        hedged=rows_of(ref('ba_5m_real_time_contract_change_quantity'), where="contract_type in ('TOR', 'ETC')"),
        price=looked_up(ref('nodal_15m_fmm_mcc_price'))
    ) }}
)

select
    {{ grain() }},
    sum(hedged * price) as value
from operands
group by {{ grain() }}
