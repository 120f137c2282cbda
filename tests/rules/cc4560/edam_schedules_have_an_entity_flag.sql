{{ config(severity='warn') }}

with operands as (
    {{ align(
        per=ref('ba_baa_day_market_services_quantity'),
        energy=rows_of(ref('ba_res_hourly_market_services_energy_sched_quantity'), where="baa <> 'CISO'"),
        is_excluded=looked_up(ref('gmc_market_services_exclusion_flag')),
        is_edam=looked_up(ref('ba_edam_entity_flag'))
    ) }}
),

edam_areas as (
    select baa from {{ ref('ba_edam_entity_flag') }}
    where value = 1
    union distinct
    select baa from {{ ref('baa_edam_rse_entity_count') }}
)

select
    operands.business_associate,
    operands.baa,
    operands.energy
from operands
inner join edam_areas on operands.baa = edam_areas.baa
where operands.is_edam = 0 and operands.is_excluded = 0 and operands.energy <> 0
