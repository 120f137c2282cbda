select
    areas.baa,
    case
        when count(hours.trading_hour) = 0 then 'not evaluated'
        when bool_and(hours.shadow_passed_up and hours.shadow_passed_down) then 'passes' else 'fails'
    end as outcome,
    count(*) filter (where not hours.shadow_passed_up) as failed_up,
    count(*) filter (where not hours.shadow_passed_down) as failed_down
from {{ area_flags }} as areas
left join {{ indicators }} as hours on areas.baa = hours.baa
group by areas.baa
order by areas.baa
