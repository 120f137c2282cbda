-- The 20 resources with the most uninstructed imbalance energy (UIE), over each day's current version.
-- They are ranked by absolute UIE, because deviations in both directions hide each other in the net.
select
    uie.business_associate,
    uie.resource,
    uie.baa,
    sum(abs(uie.value)) as absolute_mwh,
    sum(uie.value) as net_mwh,
    max(abs(uie.value)) as largest_interval_mwh,
    count(distinct uie.trade_date) as trade_dates
from {{ history(ref('settlement_interval_real_time_uie')) }} as uie
inner join {{ history(ref('runs')) }} as runs on uie.run_id = runs.run_id
where runs.is_current and uie.value <> 0
group by uie.business_associate, uie.resource, uie.baa
order by absolute_mwh desc, uie.business_associate asc, uie.resource asc, uie.baa asc
limit 20
