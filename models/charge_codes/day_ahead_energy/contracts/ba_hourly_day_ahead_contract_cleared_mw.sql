-- BAHourlyDayAheadContractClearedMW
with operands as (
    {{ align(
        scheduled=ref('ba_hourly_day_ahead_contract_schedule_mw'),
        energy=looked_up(ref('ba_hourly_resource_day_ahead_quantity')),
        transfer=looked_up(ref('ba_hourly_tsr_day_ahead_energy_quantity'))
    ) }}
),

limits as (
    select
        *,
        greatest(0, sign(scheduled) * (energy + transfer)) as cleared,
        sum(abs(scheduled)) over (
            partition by business_associate, resource, trading_hour, sign(scheduled), contract_type in ('TOR', 'ETC')
        ) as claimed
    from operands
)

select
    {{ grain() }},
    case
        when {{ is_material('greatest(0, claimed - cleared)') }} then scheduled * {{ divide('cleared', 'claimed') }}
        else scheduled
    end as value
from limits
