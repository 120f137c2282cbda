-- BAADailyRTMBCRNettingRatio
with resources as (
    {{ align(
        per=ref('ba_daily_resource_rtm_uplift_amount'),
        uplift=ref('ba_daily_resource_rtm_uplift_amount'),
        other_uplift=ref('ba_daily_resource_ruc_uplift_amount'),
        shortfall=looked_up(ref('ba_hourly_resource_rtm_shortfall_amount'))
    ) }}
)

select
    {{ grain() }},
    {{ divide('greatest(0, least(sum(shortfall), sum(uplift + other_uplift)))', 'sum(uplift)') }} as value
from resources
where {{ is_material('uplift + other_uplift') }}
group by {{ grain() }}
