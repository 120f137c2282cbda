-- SettlementIntervalCISOOAEnergy
with operands as (
    {{ align(
        metered=ref('settlement_interval_metered_energy'),
        day_ahead=ref('settlement_interval_resouce_day_ahead_energy'),
        fmm=ref('settlement_interval_total_fmm_part1_qty'),
        optimal=ref('dispatch_interval_optimal_iie'),
        exceptional=ref('settlement_interval_total_exceptional_iie'),
        predispatched=looked_up(ref('hourly_predispatch_flag')),
        held_to_schedule=looked_up(ref('hourly_intertie_deviation_flag')),
        unbid=looked_up(ref('ba_hourly_resource_unbid_tag_flag'))
    ) }}
)

select
    {{ grain() }},
    case
        when predispatched = 1 or held_to_schedule = 1 or unbid = 1
            then metered - day_ahead - fmm - optimal - exceptional
        else 0
    end as value
from operands
where resource_type in ('ITIE', 'ETIE') and baa = 'CISO'
