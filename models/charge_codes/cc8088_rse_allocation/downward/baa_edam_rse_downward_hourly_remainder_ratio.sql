-- BAAEDAMRSEDownwardHourlyRemainderRatio
with operands as (
    {{ align(
        passed=ref('baa_edam_rse_down_hourly_pass_flag'),
        demand=looked_up(ref('baa_edam_hourly_metered_demand_quantity')),
        passing_demand=looked_up(ref('edam_rse_downward_hourly_passing_demand_quantity')),
        passing_areas=looked_up(ref('edam_rse_downward_hourly_passing_area_count'))
    ) }}
)

select
    {{ grain() }},
    case
        when passed = 0 then 0
        when passing_demand = 0 then {{ divide(1, 'passing_areas') }}
        else {{ divide('demand', 'passing_demand') }}
    end as value
from operands
