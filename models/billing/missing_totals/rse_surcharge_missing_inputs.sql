with hours as (
    {{ align(
        per=ref('ba_edam_rse_hourly_upward_deficiency_mw'),
        upward=ref('ba_edam_rse_hourly_upward_deficiency_mw'),
        downward=ref('ba_edam_rse_hourly_downward_deficiency_mw'),
        is_on_peak=looked_up(ref('hourly_on_peak_flag')),
        tier=looked_up(ref('ba_edam_rse_hourly_tier_factor')),
        multiplier=looked_up(ref('ba_edam_rse_on_peak_factor')),
        has_requirement=has_row(ref('ba_edam_rse_iru_requirement_mw')),
        has_lap=has_row(ref('baa_hourly_day_ahead_applied_lap_price')),
        has_energy_price=has_row(ref('baa_hourly_day_ahead_applied_mec_price')),
        has_mid_c=has_row(ref('mid_c_latest_on_peak_hub_price')),
        has_palo_verde=has_row(ref('palo_verde_latest_on_peak_hub_price'))
    ) }}
),

needs as (
    select
        business_associate,
        baa,
        trading_hour,
        case
            when upward >= 10 and has_requirement = 0 then 'BAEDAMRSEIRURequirementMW'
            when is_on_peak = 1 and multiplier > 0 and has_mid_c = 0 then 'MidCOnPeakHubPrice'
            when is_on_peak = 1 and multiplier > 0 and has_palo_verde = 0 then 'PaloVerdeOnPeakHubPrice'
            when is_on_peak = 1 and multiplier > 0 and upward = 0 and has_lap = 0 then 'BAAHourlyDayAheadLAPPrice'
            when is_on_peak = 0 and tier > 0 and has_lap = 0 then 'BAAHourlyDayAheadLAPPrice'
            when downward > 10 and has_energy_price = 0 then 'BAAHourlyDayAheadMECPrice'
        end as missing
    from hours
)

select
    *,
    missing in ('BAAHourlyDayAheadLAPPrice', 'BAAHourlyDayAheadMECPrice') as is_area_price
from needs
where missing is not null
