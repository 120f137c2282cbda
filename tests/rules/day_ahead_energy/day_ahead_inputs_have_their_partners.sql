{{ config(severity='warn') }}

{{ absent(
    ref('ba_hourly_resource_day_ahead_ghg_attribution_mw'),
    ref('ghg_area_hourly_day_ahead_price'),
    at_stake=ref('ghg_area_hourly_day_ahead_offset_amount'),
    anyone=true
) }}
