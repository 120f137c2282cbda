-- BAAHourlyRSENetRequirementMW
with operands as (
    {{ align(
        original=ref('baa_hourly_rse_original_requirement_mw'),
        benefit=ref('baa_hourly_diversity_benefit_mw')
    ) }}
)

select
    {{ grain() }},
    original - benefit as value
from operands
