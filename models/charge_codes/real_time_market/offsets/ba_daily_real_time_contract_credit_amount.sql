-- BADailyRealTimeContractCreditAmount
with operands as (
    {{ align(
        per=ref('ba_contract_financial_sc_flag'),
        is_financial_sc=ref('ba_contract_financial_sc_flag'),
        credit=looked_up(ref('contract_daily_real_time_credit_amount'))
    ) }}
)

select
    {{ grain() }},
    sum(is_financial_sc * credit) as value
from operands
group by {{ grain() }}
