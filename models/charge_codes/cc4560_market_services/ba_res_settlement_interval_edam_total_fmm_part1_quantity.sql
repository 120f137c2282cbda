-- BAResSettlementIntervalEDAMTotalFMMPart1Quantity
with operands as (
    {{ align(
        fmm=ref('settlement_interval_total_fmm_part1_qty'),
        is_edam=looked_up(ref('ba_edam_entity_flag'))
    ) }}
)

select
    {{ grain() }},
    case
        when baa = 'CISO' or is_edam = 1 then fmm
        else 0
    end as value
from operands
