{{ config(severity='warn') }}

with operands as (
    {{ align(
        per=ref('hourly_da_schedule'),
        scheduled=rows_of(ref('hourly_da_schedule'), where='value <> 0'),
        has_energy=has_row(ref('settlement_interval_day_ahead_energy'))
    ) }}
)

select
    operands.business_associate,
    operands.resource,
    case operands.resource_type
        when 'LOAD' then 'DALoadSchedule'
        when 'ITIE' then 'DAImportSchedule'
        when 'ETIE' then 'DAExportSchedule'
        else 'DAGenSchedule or DAPumpingEnergy'
    end as missing,
    sum(abs(operands.scheduled * prices.value)) as dollars
from operands
{{ joined_price('operands', ref('hourly_nodal_day_ahead_lmp')) }}
where operands.has_energy = 0
group by operands.business_associate, operands.resource, operands.resource_type
