with trimmed as not materialized (select {{ trimmed }} from ({{ rows }})),

given as not materialized (select * replace ({{ given }}) from trimmed),

parsed as not materialized (
    select
        *,
        {{ trade_date }} as trade_date,
        {{ end_date }} as end_date,
        {{ trading_hour }} as trading_hour,
        {{ trading_interval }} as trading_interval,
        case
            when unit = 'flag' and lower(given_value) in ('true', 'yes') then '1'
            when unit = 'flag' and lower(given_value) in ('false', 'no') then '0'
            when unit = 'ratio' and suffix(given_value, '%')
                then {{ percent }} || 'e-2'
            else {{ number }}
        end as number
    from given left join known on lower(given_determinant) = spelling
),

valued as not materialized (
    select
        *,
        {{ value }} as value
    from parsed left join clock_changes on trade_date = day
),

judged as not materialized (
    select
        *,
        case
            when given_problem is not null then 'layout'
            when name is null then 'determinant'
            when trade_date is null or trade_date not between '{{ first_day }}' and '{{ last_day }}' then 'trade_date'
            when given_value is null then null
            when given_end_date is not null and (end_date is null or end_date < trade_date or not is_daily)
                then 'end_date'
            when case
                when is_daily then given_trading_hour is not null
                else coalesce(trading_hour, 0) not between 1 and coalesce(hours, 24)
            end then 'trading_hour'
            when case
                when intervals = 0 then given_trading_interval is not null
                else coalesce(trading_interval, 0) not between 1 and intervals
            end then 'trading_interval'
            when number is null then case when lower(given_value) <> '{{ delete }}' then 'number' end
            when value is null or value not between minimum and maximum then 'range'
            when is_whole then case when value <> round(value) then 'range' end
        end as problem
    from valued
)

select
    case when problem is not null then '{{ refused }}' when given_value is null then '{{ skipped }}' else name end
        as determinant,
    end_date is not null as standing,
    packed,
    trade_date,
    end_date,
    trading_hour,
    trading_interval,
    value,
    line as source_line,
    case when problem is not null then to_json(struct_pack({{ evidence }})) end as refusal
from judged
