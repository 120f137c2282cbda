-- BAAEIMTransferInPercentage
with operands as (
    {{ align(
        area_in=ref('baa_total_eim_transfer_in_quantity'),
        total_in=looked_up(ref('total_eim_transfer_in_quantity'))
    ) }}
)

select
    {{ grain() }},
    {{ divide('area_in', 'total_in') }} as value
from operands
