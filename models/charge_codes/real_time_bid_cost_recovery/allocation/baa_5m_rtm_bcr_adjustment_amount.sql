-- BAA5MRTMBCRAdjustmentAmount
with operands as (
    {{ align(
        uplift=ref('baa_hourly_rtm_bcr_amount'),
        share_out=looked_up(ref('baa_eim_transfer_out_percentage')),
        importers=looked_up(ref('total_eim_transfer_in_quantity')),
        transfer_out=looked_up(ref('baa_total_eim_transfer_out_quantity')),
        demand=looked_up(ref('baa_total_gross_md_quantity')),
        estimated=looked_up(ref('ba_5m_estimated_demand_quantity'))
    ) }}
)

select
    {{ grain() }},
    case
        when importers = 0 then 0
        when estimated = 0 then {{ divide('uplift * share_out', 12) }}
        -- The guide's percentage knows only loaded demand (E34).
        else {{ divide('uplift * transfer_out', '12 * (transfer_out + demand + abs(estimated))') }}
    end as value
from operands
