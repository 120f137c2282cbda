create or replace table resembling as
with added as (
    from ({{ given }}) as a anti join ({{ stored }}) as b on a.series = b.series and {{ same_time }} and {{ same_days }}
),

others as (
    select
        *,
        true as is_stored
    from (
        {{ stored }}) as a anti join (
        from ({{ given }})
        where value is null
    ) as b
        on a.series = b.series and {{ same_time }} and a.trade_date = b.trade_date
    union all
    select
        *,
        false as is_stored
    from ({{ given }})
    where value is not null
)

select
    pair,
    is_incomplete,
    fits,
    a.*,
    b.source_file as other_file,
    b.source_line as other_line,
    count(distinct other) filter (is_incomplete)
        over (partition by a.series, a.trade_date, a.trading_hour, a.trading_interval)
    > 1 as is_ambiguous
from added as a
inner join ({{ candidates }}) as pairs on a.series = own
inner join others as b on b.series = other and pairs.is_stored = b.is_stored and {{ same_time }} and {{ same_days }}
-- Within one file, rows that differ only by blanks were written so on purpose.
where (a.value is not null or is_incomplete) and (b.is_stored or is_twin or a.source_file <> b.source_file)
