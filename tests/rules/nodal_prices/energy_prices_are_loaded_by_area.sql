{{ config(severity='warn') }}

with estimates as (
    {{ resting_on_estimate(
        'DA_TRANSFER_REVENUE, DA_ENERGY_OFFSET',
        ref('baa_hourly_day_ahead_mec_price'),
        ref('baa_hourly_day_ahead_applied_mec_price'),
        ref('ba_hourly_tsr_day_ahead_energy_quantity'),
        where='value <> 0 and ' ~ in_market_scope()
    ) }}
    union all
    {{ resting_on_estimate(
        '8080',
        ref('baa_hourly_day_ahead_mec_price'),
        ref('baa_hourly_day_ahead_applied_mec_price'),
        ref('ba_edam_rse_hourly_downward_deficiency_mw'),
        where='value > 10'
    ) }}
    union all
    {{ resting_on_estimate(
        '8470, 6477, 64770',
        ref('baa_15m_fmm_mec_price'),
        ref('baa_15m_fmm_applied_mec_price'),
        ref('ba_5m_tsr_fmm_energy_quantity'),
        where='value <> 0 and ' ~ in_market_scope()
    ) }}
    union all
    {{ resting_on_estimate(
        '8470',
        ref('baa_15m_fmm_mec_price'),
        ref('baa_15m_fmm_applied_mec_price'),
        ref('ba_5m_tsr_settled_fmm_quantity'),
        where='value <> 0 and not ' ~ in_market_scope()
    ) }}
    union all
    {{ resting_on_estimate(
        '8470, 6477, 64770',
        ref('baa_5m_rtd_mec_price'),
        ref('baa_5m_rtd_applied_mec_price'),
        ref('ba_5m_tsr_rtd_energy_quantity'),
        where='value <> 0 and ' ~ in_market_scope()
    ) }}
    union all
    {{ resting_on_estimate(
        '8470',
        ref('baa_5m_rtd_mec_price'),
        ref('baa_5m_rtd_applied_mec_price'),
        ref('ba_5m_tsr_settled_rtd_quantity'),
        where='value <> 0 and not ' ~ in_market_scope()
    ) }}
)

select
    missing,
    {{ comma_separated('charge_codes') }} as charge_codes,
    {{ to_cents('sum(dollars)') }} as dollars
from estimates
group by missing
