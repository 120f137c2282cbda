-- BAAHourlyRTMBCRDistributionAmount
with operands as (
    {{ align(
        per=['trading_interval'],
        share_in=ref('baa_eim_transfer_in_percentage'),
        adjustments=looked_up(ref('market_5m_rtm_bcr_adjustment_amount'))
    ) }}
)

select
    {{ grain() }},
    sum(adjustments * share_in) as value
from operands
group by {{ grain() }}
