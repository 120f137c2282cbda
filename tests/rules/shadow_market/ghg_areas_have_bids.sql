{{ config(severity='warn') }}

select distinct nodes.ghg_area
from {{ ref('ghg_area_cleared_node_flag') }} as nodes
where
    exists (select 1 from {{ ref('shadow_market_transfers') }})
    and not exists (
        select 1 from {{ ref('shadow_market_bids') }} as bids
        where bids.ghg_area = nodes.ghg_area
    )
