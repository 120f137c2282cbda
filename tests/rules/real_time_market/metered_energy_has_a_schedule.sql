{{ config(severity='warn') }}

with energy as (
    {% for determinant, column in [
        ('settlement_interval_metered_energy', 'metered'),
        ('settlement_interval_real_time_uie', 'uninstructed'),
        ('ba_5m_resource_uie_amount', 'amount'),
        ('settlement_interval_day_ahead_energy', 'schedule'),
        ('settlement_interval_resource_base_schedule', 'schedule')
    ] %}
        select
            business_associate,
            baa,
            resource_type,
            '{{ column }}' as part,
            sum(abs(value)) as total
        from {{ ref(determinant) }}
        where resource_type in ('GEN', 'LOAD')
        group by business_associate, baa, resource_type
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    business_associate,
    baa,
    case
        when resource_type = 'LOAD' then 'DALoadSchedule or BAResBaseLoadSchedule'
        else 'DAGenSchedule or BAResBaseScheduleEnergy'
    end as missing,
    sum(case when part = 'amount' then total end) as dollars
from energy
group by business_associate, baa, resource_type
having
    count(case when part = 'schedule' then 1 end) = 0
    and sum(case when part = 'uninstructed' then total end) > 0.5 * sum(case when part = 'metered' then total end)
