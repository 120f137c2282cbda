-- BA5MRealTimeContractRTDChangeQuantity
with operands as (
    {{ align(
        changed=rows_of(ref('ba_5m_real_time_contract_change_quantity'), where="contract_type in ('TOR', 'ETC')"),
        fmm=looked_up(ref('ba_resource_total_fmm_iie_quantity')),
        fmm_transfer=looked_up(ref('ba_5m_tsr_fmm_energy_quantity')),
        rtd=looked_up(ref('ba_resource_total_rtd_iie_quantity')),
        uninstructed=looked_up(ref('settlement_interval_real_time_uie')),
        rtd_transfer=looked_up(ref('ba_5m_tsr_rtd_energy_quantity'))
    ) }}
),

deviations as (
    select
        *,
        abs(fmm + fmm_transfer) as in_fmm,
        abs({{ without_trace('rtd + uninstructed + rtd_transfer') }}) as in_rtd
    from operands
)

select
    {{ grain() }},
    changed * {{ divide('in_rtd', 'in_fmm + in_rtd') }} as value
from deviations
