-- One row per area.
select {{ as_text('baa') }} as baa from {{ ref('baa_cleared_node_flag') }}
union distinct
select {{ as_text('baa') }} as baa from {{ ref('shadow_market_transfers') }}
union distinct
select {{ as_text('counter_baa') }} as baa from {{ ref('shadow_market_transfers') }}
union distinct
select {{ as_text('baa') }} as baa from {{ ref('shadow_market_requirements') }}
union distinct
select {{ as_text('baa') }} as baa from {{ ref('shadow_market_constraints') }}
