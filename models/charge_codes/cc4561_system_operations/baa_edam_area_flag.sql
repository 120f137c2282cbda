-- BAAEDAMAreaFlag
select
    {{ grain() }},
    max(value) as value
from {{ ref('ba_edam_entity_flag') }}
group by {{ grain() }}
