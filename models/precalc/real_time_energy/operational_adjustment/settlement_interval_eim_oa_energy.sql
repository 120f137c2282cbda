-- SettlementIntervalEIMOAEnergy
-- As printed, the day-ahead schedule is not subtracted, so an EDAM intertie would be settled twice (R6).
with operands as (
    {{ align(
        metered=ref('settlement_interval_metered_energy'),
        base=ref('settlement_interval_resource_base_schedule'),
        fmm=ref('settlement_interval_total_fmm_part1_qty'),
        optimal=ref('dispatch_interval_optimal_iie'),
        manual_dispatch=ref('settlement_interval_total_manual_dispatch_iie'),
        day_ahead=ref('settlement_interval_resouce_day_ahead_energy')
    ) }}
)

select
    {{ grain() }},
    metered - base - fmm - optimal - manual_dispatch
    - case when {{ ruling('eim_oa_day_ahead') }} = 'rule' then day_ahead else 0 end as value
from operands
where resource_type in ('ITIE', 'ETIE') and baa <> 'CISO' and component_type = 'INTERTIE'
