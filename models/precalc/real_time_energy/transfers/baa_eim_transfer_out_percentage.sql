-- BAAEIMTransferOutPercentage
with operands as (
    {{ align(
        transfer_out=ref('baa_total_eim_transfer_out_quantity'),
        demand=ref('baa_total_gross_md_quantity')
    ) }}
)

select
    {{ grain() }},
    {{ divide('transfer_out', 'demand + transfer_out') }} as value
from operands
