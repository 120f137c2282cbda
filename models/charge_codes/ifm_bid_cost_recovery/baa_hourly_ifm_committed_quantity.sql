-- BAAHourlyIFMCommittedQuantity
with operands as (
    {{ align(
        per=ref('ba_hourly_resource_ifm_commitment_flag'),
        is_committed=ref('ba_hourly_resource_ifm_commitment_flag'),
        energy=looked_up(ref('ba_hourly_resource_day_ahead_quantity'))
    ) }}
)

select
    {{ grain() }},
    sum(is_committed * greatest(0, energy)) as value
from operands
group by {{ grain() }}
