-- BAResHourlySystemOperationsQuantity
with operands as (
    {{ align(
        per=['trading_interval'],
        metered=ref('settlement_interval_metered_energy'),
        tor=looked_up(ref('ba_res_settlement_interval_tor_final_balanced_quantity'), where="baa = 'CISO'"),
        is_edam=looked_up(ref('baa_edam_area_flag')),
        is_excluded=looked_up(ref('gmc_system_operations_exclusion_flag'))
    ) }}
)

select
    {{ grain() }},
    sum(greatest(0, abs(metered) - abs(tor))) as value
from operands
where (baa = 'CISO' or is_edam = 1) and is_excluded = 0
group by {{ grain() }}
