-- BAAHourlyMissingExportLimitInputFlag
with operands as (
    {{ align(
        allowed=ref('baa_hourly_net_export_limit_mw'),
        has_demand=has_row(ref('baa_hourly_rse_demand_mw')),
        has_supply=has_row(ref('baa_hourly_rse_eligible_supply_mw'))
    ) }}
)

select
    {{ grain() }},
    1 as value
from operands
where has_demand = 0 or has_supply = 0
