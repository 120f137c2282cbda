with areas as (
    select
        loaded.baa,
        loaded.trading_hour,
        'BAA15MRealTimeLoadForecastMW' as lacks
    from {{ source('store', 'reported') }} as loaded
    where
        loaded.determinant in ('BAA15MWEIMRSEUpPassFlag', 'BAA15MWEIMRSEDownPassFlag')
        and not exists (
            select 1 from {{ ref('baa_15m_shadow_flex_pass_flag') }} as tested
            where
                tested.baa = loaded.baa and tested.trading_hour = loaded.trading_hour
                and tested.trading_interval = loaded.trading_interval
        )
    union all
    select
        baa,
        trading_hour,
        lower(component_type) as lacks
    from {{ ref('baa_15m_missing_flex_input_flag') }}
    union all
    select
        baa,
        trading_hour,
        'BAHourlyResourceInitialOutputMW of ' || resource as lacks
    from {{ ref('ba_hourly_resource_missing_flex_start_flag') }}
    union all
    select
        '' as baa,
        null as trading_hour,
        'any BAA15MRealTimeLoadForecastMW' as lacks
    from {{ source('store', 'run') }}
    where not exists (select 1 from {{ ref('baa_15m_shadow_flex_pass_flag') }})
)

select
    baa,
    lacks,
    min(trading_hour) as first_hour
from areas
group by baa, lacks
