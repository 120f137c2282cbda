-- ContractDailyRealTimeCreditAmount
with operands as (
    {{ align(
        credit=ref('contract_daily_real_time_change_credit_amount'),
        contracts=ref('ba_contract_financial_sc_flag')
    ) }}
)

select
    {{ grain() }},
    credit as value
from operands
