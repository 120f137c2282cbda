{{ config(severity='warn') }}

with bases as (
    {{ align(
        per=ref('ba_5m_resource_uie_amount'),
        base=rows_of(ref('settlement_interval_resource_base_schedule'), where='value <> 0'),
        is_scheduled=has_row(ref('settlement_interval_day_ahead_energy'), where='value <> 0')
    ) }}
)

select
    bases.business_associate,
    bases.resource,
    sum(abs(bases.base * prices.value)) as dollars
from bases
{{ joined_price('bases', ref('nodal_5m_rtd_lmp')) }}
where
    bases.baa = 'CISO' or bases.is_scheduled = 1 or bases.baa in (
        select flags.baa from {{ ref('ba_edam_entity_flag') }} as flags
        where flags.value = 1
    )
group by bases.business_associate, bases.resource
