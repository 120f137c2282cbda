-- SettlementIntervalMSSLFOAEnergy
with operands as (
    {{ align(
        per=['baa'],
        difference=ref('settlement_interval_mss_lf_metered_energy_difference'),
        adjustment=looked_up(ref('settlement_interval_oa_energy'))
    ) }}
)

select
    {{ grain() }},
    sum(adjustment) as value
from operands
where difference <> 0
group by {{ grain() }}
