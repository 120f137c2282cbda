-- EDAMRSEUpwardHourlyPoolAmount
-- The areas give the pool a row even when nobody failed, so that a participant can tell 0 from unknown.
with operands as (
    {{ align(
        surcharges=ref('ba_edam_rse_upward_hourly_failure_surcharge_amount'),
        edam_areas=ref('baa_edam_rse_entity_count')
    ) }}
)

select
    {{ grain() }},
    surcharges as value
from operands
