-- BAAHourlyEligibleGHGExportMW
select
    transfers.baa,
    transfers.trading_hour,
    sum(greatest(0, -transfers.value)) as value
from {{ ref('tsr_hourly_rse_energy_movement_mw') }} as transfers
inner join {{ ref('baa_day_ahead_ghg_overlap_flag') }} as areas on transfers.counter_baa = areas.baa
where areas.value = 1
group by transfers.baa, transfers.trading_hour
