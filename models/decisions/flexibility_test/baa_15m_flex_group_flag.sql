-- BAA15MFlexGroupFlag
with operands as (
    {{ align(
        per=ref('baa_15m_flex_margin_mw'),
        margin=ref('baa_15m_flex_margin_mw'),
        in_upward_pool=looked_up(ref('baa_hourly_edam_upward_pool_flag')),
        in_downward_pool=looked_up(ref('baa_hourly_edam_downward_pool_flag')),
        elected=looked_up(ref('baa_aet_election_flag'))
    ) }}
),

members as (
    select
        *,
        case
            when service = 'FRU' and in_upward_pool = 1 or service = 'FRD' and in_downward_pool = 1 then 'POOL'
            else 'AREA ' || baa
        end as area_group
    from operands
    union all
    select
        *,
        'AET' as area_group
    from operands
    where service = 'FRU' and in_upward_pool = 1 and elected = 1
)

select
    {{ grain() }},
    1 as value
from members
