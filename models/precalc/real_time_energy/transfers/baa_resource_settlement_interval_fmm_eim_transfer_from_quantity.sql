-- BAAResourceSettlementIntervalFMMEIMTransferFromQuantity
select
    {{ grain() }},
    sum(value) as value
from {{ ref('ba_baa_fmm_energy_tsr_deviation_from_quantity') }}
group by {{ grain() }}
