-- BAResSettlementIntervalMarketServicesFMMQuantity
with operands as (
    {{ align(
        fmm=ref('ba_res_settlement_interval_edam_total_fmm_part1_quantity'),
        load_following=ref('settlement_interval_fmm_mss_lf_self_schd_engy')
    ) }}
)

select
    {{ grain() }},
    abs(fmm - load_following) as value
from operands
