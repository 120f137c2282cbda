-- One row per branch.
with ends as (
    select
        intertie,
        max(case when value = 1 then {{ as_text('pnode') }} end) as from_node,
        max(case when value = -1 then {{ as_text('pnode') }} end) as to_node,
        count(*) as end_count
    from {{ ref('branch_end_code') }}
    where value <> 0
    group by intertie
),

branches as (
    select
        ends.from_node,
        ends.to_node,
        ends.end_count,
        reactances.value as reactance,
        coalesce({{ as_text('ends.intertie') }}, {{ as_text('reactances.intertie') }}) as intertie
    from ends
    full join {{ ref('branch_reactance_ratio') }} as reactances on ends.intertie = reactances.intertie
),

watched as (
    select {{ as_text('intertie') }} as intertie from {{ ref('baa_constraint_limit_mw') }}
    union distinct
    select {{ as_text('intertie') }} as intertie from {{ ref('baa_hourly_constraint_limit_mw') }}
    union distinct
    select {{ as_text('intertie') }} as intertie from {{ ref('baa_hourly_constraint_shadow_price') }}
)

select
    branches.intertie,
    branches.from_node,
    branches.to_node,
    branches.reactance,
    watched.intertie is not null as is_watched,
    coalesce(branches.end_count = 2 and branches.from_node <> branches.to_node and branches.reactance <> 0, false)
        as is_whole
from branches
left join watched on branches.intertie = watched.intertie
