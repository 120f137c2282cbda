{{ config(severity='warn') }}

with operands as (
    {{ align(
        per=ref('ba_baa_day_market_services_quantity'),
        load_quantity=rows_of(ref('ba_res_hourly_market_services_energy_sched_quantity'), where="resource_type = 'LOAD'"),
        is_edam=looked_up(ref('ba_edam_entity_flag')),
        has_factor=has_row(ref('ba_edam_transitional_load_ramp_factor'))
    ) }}
)

select
    business_associate,
    baa,
    load_quantity
from operands
where baa <> 'CISO' and is_edam = 1 and load_quantity <> 0 and has_factor = 0
