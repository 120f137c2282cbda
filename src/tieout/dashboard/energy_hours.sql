with hours as (
    select
        trading_hour,
        hour_ending || case when is_repeated_hour then ' (repeated)' else '' end as clock
    from marts.dim_interval
    where {{ of_run }} and trading_interval = 1
)

select
    trading_hour as "Hour",
    clock as "Clock hour ending",
    sum({{ schedule }}) as "Schedule (MWh)",
    sum({{ instructed }}) as "Instructed (MWh)",
    sum({{ schedule }} + {{ instructed }}) as "Expected (MWh)",
    sum(regulation_mwh) as "Regulation (MWh)",
    sum(uninstructed_mwh) as "UIE (MWh)",
    sum(metered_mwh) as "Meter (MWh)"
from hours left join (select * from {{ energy }}) as own using (trading_hour)
group by all
order by 1
