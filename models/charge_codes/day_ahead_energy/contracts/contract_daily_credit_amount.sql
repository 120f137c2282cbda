-- ContractDailyCreditAmount
with operands as (
    {{ align(
        credit=ref('contract_hourly_credit_amount'),
        contracts=ref('ba_contract_financial_sc_flag')
    ) }}
)

select
    {{ grain() }},
    credit as value
from operands
