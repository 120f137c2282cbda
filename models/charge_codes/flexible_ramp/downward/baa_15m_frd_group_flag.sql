-- BAA15MFRDGroupFlag
with operands as (
    {{ align(
        per=ref('baa_15m_weim_rse_down_pass_flag'),
        passed=ref('baa_15m_weim_rse_down_pass_flag'),
        in_pool=looked_up(ref('baa_hourly_edam_downward_pool_flag'))
    ) }}
),

members as (
    select
        *,
        case
            when passed = 1 then 'PASS'
            when in_pool = 1 then 'POOL'
            else 'AREA ' || baa
        end as area_group
    from operands
)

select
    {{ grain() }},
    1 as value
from members
