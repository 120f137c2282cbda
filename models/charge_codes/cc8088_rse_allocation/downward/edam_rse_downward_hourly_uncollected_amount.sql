-- EDAMRSEDownwardHourlyUncollectedAmount
with operands as (
    {{ align(
        pool=ref('edam_rse_downward_hourly_pool_amount'),
        passing_areas=looked_up(ref('edam_rse_downward_hourly_passing_area_count'))
    ) }}
)

select
    {{ grain() }},
    case
        when passing_areas = 0 then pool
        else 0
    end as value
from operands
