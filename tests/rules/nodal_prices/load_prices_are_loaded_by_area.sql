{{ config(severity='warn') }}

with estimates as (
    {{ resting_on_estimate(
        '8080 off peak',
        ref('baa_hourly_day_ahead_lap_price'),
        ref('baa_hourly_day_ahead_applied_lap_price'),
        ref('ba_edam_rse_off_peak_deficiency_amount')
    ) }}
    union all
    {{ resting_on_estimate(
        '8080 on peak',
        ref('baa_hourly_day_ahead_lap_price'),
        ref('baa_hourly_day_ahead_applied_lap_price'),
        ref('ba_edam_rse_on_peak_block_amount')
    ) }}
    union all
    {{ resting_on_estimate(
        '6474, 64740',
        ref('baa_5m_rtd_lap_price'),
        ref('baa_5m_rtd_applied_lap_price'),
        ref('baa_5m_ufe_amount'),
        where='value <> 0 and ' ~ in_market_scope() ~ ' and baa not in (select baa from '
        ~ ref('baa_hourly_real_time_lap_price') ~ ')'
    ) }}
)

select
    missing,
    {{ comma_separated('charge_codes') }} as charge_codes,
    {{ to_cents('sum(dollars)') }} as dollars
from estimates
group by missing
