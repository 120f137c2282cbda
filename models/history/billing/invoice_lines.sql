select  -- noqa: ST06
    bill.invoice,
    bill.invoice_date,
    bill.due_date,
    bill.trade_date,
    bill.statement,
    bill.business_associate,
    bill.baa,
    bill.charge_code,
    coalesce(named.code_group, bill.charge_code) as code_group,
    bill.amount,
    bill.load_number,
    bill.source_file,
    bill.source_line
from {{ source('published', 'invoice_lines') }} as bill
left join {{ ref('code_groups') }} as named on bill.charge_code = named.code
