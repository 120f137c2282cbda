-- BAAMarketAreaFlag
select
    {{ grain() }},
    max(value) as value
from {{ ref('baa_entity_sc_flag') }}
group by {{ grain() }}
