select
    resource as "Transfer",
    counter_baa as "From",
    baa as "To",
    round(sum(energy_mw), 3) as "Energy (MWh)",
    round(sum(reserve_mw), 3) as "Reserves (MWh)",
    count(*) filter (where energy_mw + reserve_mw > limit_mw - 0.001) as "Hours full",
    round(sum(revenue), 2) as "Revenue ($)"
from {{ transfers }}
where {{ hour }} and {{ area }} in (baa, counter_baa)
group by resource, counter_baa, baa
order by sum(revenue) desc, resource asc
