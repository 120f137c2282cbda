{{ config(severity='warn') }}

with operands as (
    {{ align(
        per=ref('baa_15m_weim_rse_up_pass_flag'),
        failed=rows_of(ref('baa_15m_weim_rse_up_pass_flag'), where='value = 0'),
        transfer_in=looked_up(ref('baa_15m_real_time_net_transfer_quantity')),
        price=looked_up(ref('market_15m_aet_surcharge_price'))
    ) }}
)

select
    baa,
    {{ to_cents('sum(transfer_in * price)') }} as dollars
from operands
where transfer_in > 0 and not exists (select 1 from {{ ref('baa_aet_election_flag') }}) and {{ in_market_scope() }}
group by baa
