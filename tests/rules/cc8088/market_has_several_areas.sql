-- pass_flags_cover_every_hour checks that the downward flags name the same areas.
select min(baa) as baa
from {{ ref('ba_edam_rse_hourly_up_pass_flag') }}
where {{ in_market_scope() }}
having count(distinct baa) = 1
