-- Group15MAETExportQuantity
with operands as (
    {{ align(
        per=['baa'],
        is_member=ref('baa_15m_aet_group_flag'),
        transfer_in=looked_up(ref('baa_15m_real_time_net_transfer_quantity'))
    ) }}
)

select
    {{ grain() }},
    sum(is_member * greatest(0, -transfer_in)) as value
from operands
group by {{ grain() }}
