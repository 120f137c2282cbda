{{ config(severity='warn') }}

with operands as (
    {{ align(
        per=ref('baa_hourly_rtd_schedule_transfer_resource_quantity'),
        tagged_in=ref('baa_5m_eim_transfer_rsrc_to_tagged_quantity'),
        tagged_out=ref('baa_5m_eim_transfer_rsrc_from_tagged_quantity'),
        base_in=ref('ba_baa_transfer_system_resource_base_schedule_energy_transfer_to_qty'),
        base_out=ref('ba_baa_transfer_system_resource_base_schedule_energy_transfer_from_qty'),
        day_ahead_in=ref('ba_baa_transfer_system_resource_da_energy_transfer_to_qty'),
        day_ahead_out=ref('ba_baa_transfer_system_resource_da_energy_transfer_from_qty'),
        dispatched=ref('baa_hourly_rtd_schedule_transfer_resource_quantity')
    ) }}
),

-- The RTD schedule is in MWh, on top of the base or day-ahead schedule.
totals as (
    select
        resource,
        {{ divide('sum(abs(tagged_in + tagged_out))', 12) }} as tagged_mwh,
        sum(abs(base_in + base_out + day_ahead_in + day_ahead_out + dispatched)) as scheduled_mwh
    from operands
    where tagged_in + tagged_out <> 0
    group by resource
)

select *
from totals
-- The wrong unit gives a factor of 12.
where 4 * tagged_mwh < scheduled_mwh
