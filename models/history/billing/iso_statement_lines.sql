-- A later load replaces a line of the same spelling, or deletes it.
with loaded as (
    select
        *,
        row_number() over (
            partition by trade_date, statement, business_associate, baa, reported_code order by load_number desc
        ) as recency,
        max(case when is_inherited then 0 else 1 end)
            over (partition by trade_date, statement, business_associate) as has_own_line
    from {{ source('published', 'statement_rows') }}
),

-- A version that only inherits a coordinator's lines from its base is no statement of the ISO's.
translated as (
    select
        loaded.*,
        named.group_size,
        coalesce(named.charge_code, loaded.code) as charge_code,
        coalesce(named.code_group, loaded.code) as code_group,
        loaded.code <> coalesce(named.charge_code, loaded.code) as is_numbered,
        row_number() over (
            partition by loaded.trade_date, loaded.statement, loaded.business_associate, loaded.baa, loaded.code
            order by loaded.file_number desc, loaded.source_line desc
        ) = 1 as is_last_spelling
    from loaded
    left join {{ ref('code_groups') }} as named on loaded.code = named.code
    where loaded.recency = 1 and loaded.has_own_line = 1 and loaded.amount is not null
),

-- Of lines under both our names and the ISO's numbers, the later load counts. Within one load the numbers do.
stated_twice as (
    select
        trade_date,
        statement,
        business_associate,
        code_group,
        max(case when not is_numbered then load_number end) > max(case when is_numbered then load_number end)
        and count(distinct case when not is_numbered then code end) = max(group_size) as names_count,
        case when min(baa) = '' then '' end as any_area
    from translated
    where is_last_spelling
    group by trade_date, statement, business_associate, code_group
    having count(distinct is_numbered) = 2
),

rivals as (
    select
        translated.*,
        stated_twice.names_count,
        count(distinct translated.is_numbered) over (
            partition by
                translated.trade_date, translated.statement, translated.business_associate, translated.code_group,
                coalesce(stated_twice.any_area, translated.baa)
        ) = 2 as has_rival
    from translated
    left join stated_twice
        on
            translated.trade_date = stated_twice.trade_date
            and translated.statement = stated_twice.statement
            and translated.business_associate = stated_twice.business_associate
            and translated.code_group = stated_twice.code_group
)

select
    trade_date,
    statement,
    business_associate,
    baa,
    reported_code,
    charge_code,
    code_group,
    {{ to_cents('amount') }} as amount,
    is_last_spelling and not coalesce(has_rival and is_numbered = names_count, false) as is_counted,
    is_inherited,
    load_number,
    source_file,
    source_line
from rivals
