{{ config(severity='warn') }}

with unpriced as (
    {{ align(
        per=ref('ba_5m_resource_uie_amount'),
        rtd=rows_of(ref('exceptional_dispatch_iie'), where="exceptional_type in ('VS', 'BS')"),
        fmm=rows_of(ref('fmm_exceptional_dispatch_iie'), where="exceptional_type in ('VS', 'BS')")
    ) }}
)

select
    unpriced.business_associate,
    unpriced.resource,
    sum(unpriced.rtd + unpriced.fmm) as mwh,
    sum(abs((unpriced.rtd + unpriced.fmm) * prices.value)) as dollars
from unpriced
{{ joined_price('unpriced', ref('nodal_5m_rtd_lmp')) }}
where unpriced.rtd + unpriced.fmm <> 0
group by unpriced.business_associate, unpriced.resource
