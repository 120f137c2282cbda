select
    'upward' as direction,
    baa,
    trading_hour
from {{ ref('ba_edam_rse_hourly_up_pass_flag') }}
group by baa, trading_hour
having min(value) <> max(value)
union all
select
    'downward' as direction,
    baa,
    trading_hour
from {{ ref('ba_edam_rse_hourly_down_pass_flag') }}
group by baa, trading_hour
having min(value) <> max(value)
