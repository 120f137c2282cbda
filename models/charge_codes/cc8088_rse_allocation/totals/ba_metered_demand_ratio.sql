-- BAMeteredDemandRatio
with operands as (
    {{ align(
        demand=rows_of(ref('ba_baa_metered_demand_quantity'), where="baa = 'CISO'"),
        total_demand=looked_up(ref('caiso_metered_demand_quantity'))
    ) }}
)

select
    {{ grain() }},
    {{ divide('demand', 'total_demand') }} as value
from operands
