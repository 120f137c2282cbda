-- BAA15MAETGroupFlag
with operands as (
    {{ align(
        per=ref('baa_15m_weim_rse_up_pass_flag'),
        passed=ref('baa_15m_weim_rse_up_pass_flag'),
        in_pool=looked_up(ref('baa_hourly_edam_upward_pool_flag')),
        elected=looked_up(ref('baa_aet_election_flag'))
    ) }}
),

members as (
    select
        *,
        case
            when in_pool = 1 and passed = 1 then 'POOL'
            when in_pool = 1 and elected = 1 then 'AET'
            when in_pool = 1 then 'NON_AET'
            else 'AREA ' || baa
        end as area_group
    from operands
)

select
    {{ grain() }},
    1 as value
from members
