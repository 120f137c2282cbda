with iru as (
    {{ align(
        per=ref('baa_hourly_iru_procured_mw'),
        procured=ref('baa_hourly_iru_procured_mw'),
        is_congested=has_row(ref('hourly_nodal_iru_mcc_price'), where='value <> 0'),
        has_requirement=has_row(ref('baa_hourly_iru_hub_requirement_mw'))
    ) }}
),

ird as (
    {{ align(
        per=ref('baa_hourly_ird_procured_mw'),
        procured=ref('baa_hourly_ird_procured_mw'),
        is_congested=has_row(ref('hourly_nodal_ird_mcc_price'), where='value <> 0'),
        has_requirement=has_row(ref('baa_hourly_ird_hub_requirement_mw'))
    ) }}
)

select
    'BAAHourlyIRUHubRequirementMW' as missing,
    baa,
    trading_hour
from iru
where procured > 0 and is_congested = 1 and has_requirement = 0 and {{ in_market_scope() }}
union all
select
    'BAAHourlyIRDHubRequirementMW' as missing,
    baa,
    trading_hour
from ird
where procured > 0 and is_congested = 1 and has_requirement = 0 and {{ in_market_scope() }}
