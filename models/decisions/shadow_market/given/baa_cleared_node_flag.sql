-- BAAClearedNodeFlag
-- depends_on: {{ ref('ba_resource_pricing_node_flag') }}
with nodes as (
    select
        baa,
        pnode
    from {{ ref('shadow_market_ranges') }}
    where pnode is not null
    union distinct
    select
        baa,
        pnode
    from {{ ref('baa_node_flag') }}
    where value = 1
)

select
    {{ grain() }},
    1 as value
from nodes
