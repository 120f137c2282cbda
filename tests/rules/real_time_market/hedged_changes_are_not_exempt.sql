{{ config(severity='warn') }}

with operands as (
    {{ align(
        per=ref('ba_5m_real_time_contract_change_quantity'),
        hedged=rows_of(ref('ba_5m_real_time_contract_change_quantity'), where="contract_type in ('TOR', 'ETC')"),
        is_exempt=looked_up(ref('resource_wholesale_exemption_flag')),
        in_rtd=looked_up(ref('ba_5m_real_time_contract_rtd_change_quantity')),
        fmm_price=looked_up(ref('nodal_15m_fmm_mcc_price')),
        rtd_price=looked_up(ref('nodal_5m_rtd_mcc_price'))
    ) }}
)

select
    contract,
    resource,
    {{ to_cents('abs(sum((hedged - in_rtd) * fmm_price + in_rtd * rtd_price))') }} as dollars
from operands
where is_exempt = 1 and hedged <> 0
group by contract, resource
