{{ config(severity='warn') }}

with estimates as (
    {{ resting_on_estimate(
        'DA_GHG',
        ref('ghg_area_hourly_day_ahead_price'),
        ref('ghg_area_hourly_day_ahead_applied_price'),
        ref('ba_hourly_resource_day_ahead_ghg_amount'),
        where='true'
    ) }}
    union all
    {{ resting_on_estimate(
        '491',
        ref('ghg_area_15m_fmm_price'),
        ref('ghg_area_15m_fmm_applied_price'),
        ref('ba_15m_resource_fmm_ghg_amount'),
        where='true'
    ) }}
    union all
    {{ resting_on_estimate(
        '491',
        ref('ghg_area_5m_rtd_price'),
        ref('ghg_area_5m_rtd_applied_price'),
        ref('ba_5m_resource_rtd_ghg_amount'),
        where='true'
    ) }}
)

select
    missing,
    {{ comma_separated('charge_codes') }} as charge_codes,
    {{ to_cents('sum(dollars)') }} as dollars
from estimates
group by missing
