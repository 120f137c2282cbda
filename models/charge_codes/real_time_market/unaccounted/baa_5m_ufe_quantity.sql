-- BAA5MUFEQuantity
with operands as (
    {{ align(
        metered=ref('settlement_interval_metered_energy'),
        tagged_in=ref('baa_5m_intertie_eim_transfer_to_tagged_quantity'),
        tagged_out=ref('baa_5m_intertie_eim_transfer_from_tagged_quantity'),
        losses=ref('baa_5m_transmission_loss_quantity'),
        is_elected=looked_up(ref('baa_ufe_election_flag'))
    ) }}
)

select
    {{ grain() }},
    metered + tagged_in - tagged_out - losses as value
from operands
where baa = 'CISO' or is_elected = 1
