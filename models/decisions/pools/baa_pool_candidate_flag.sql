-- BAAPoolCandidateFlag
with operands as (
    {{ align(
        early=ref('baa_hourly_day_ahead_tagged_import_mw'),
        late=ref('baa_hourly_final_tagged_import_mw')
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
