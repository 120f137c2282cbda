-- BAResHourlyMarketServicesAncillaryServicesQuantity
with operands as (
    {{ align(
        own_up=ref('hourly_total_reg_up_qsp'),
        own_down=ref('hourly_total_reg_down_qsp'),
        own_spin=ref('hourly_total_spin_qsp'),
        own_non_spin=ref('hourly_total_non_spin_qsp'),
        awarded_up=ref('hourly_total_awarded_reg_up_bid_capacity'),
        awarded_down=ref('hourly_total_awarded_reg_down_bid_capacity'),
        awarded_spin=ref('hourly_total_awarded_spin_bid_capacity'),
        awarded_non_spin=ref('hourly_total_awarded_non_spin_bid_capacity'),
        npm=ref('ba_res_hourly_total_npm_ms_ancillary_services_quantity')
    ) }}
)

select
    {{ grain() }},
    own_up
    + own_down
    + own_spin
    + own_non_spin
    + awarded_up
    + awarded_down
    + awarded_spin
    + awarded_non_spin
    + npm as value
from operands
