{{ config(severity='warn') }}

with operands as (
    {{ align(
        per=ref('ba_hourly_metered_demand_quantity'),
        demand=rows_of(ref('ba_hourly_metered_demand_quantity'), where='value > 0'),
        is_split=looked_up(ref('baa_partial_ghg_area_flag')),
        is_placed=has_row(ref('ba_hourly_partial_ghg_area_demand_quantity'))
    ) }}
)

select
    business_associate,
    baa,
    sum(demand) as mwh
from operands
where is_split = 1 and is_placed = 0
group by business_associate, baa
