-- Group15MAETProvidedQuantity
with operands as (
    {{ align(
        per=['baa'],
        members=ref('baa_15m_aet_group_flag'),
        transfer_in=looked_up(ref('baa_15m_real_time_net_transfer_quantity')),
        passed=looked_up(ref('baa_15m_weim_rse_up_pass_flag'))
    ) }}
)

select
    {{ grain() }},
    greatest(0, -sum(transfer_in)) as value
from operands
where passed = 1
group by {{ grain() }}
