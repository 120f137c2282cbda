select
    pnode as "Node",
    baa as "Area",
    cast(avg(lmp) as decimal(18, 3)) as "Mean price",
    cast(avg(energy_component) as decimal(18, 3)) as "Energy",
    cast(avg(congestion_component) as decimal(18, 3)) as "Congestion",
    cast(avg(loss_component) as decimal(18, 3)) as "Losses",
    cast(avg(ghg_component) as decimal(18, 3)) as "GHG"
from {{ prices }}
where {{ hour }} and baa = {{ area }}
group by pnode, baa
order by round(sum(abs(congestion_component)), 3) desc, pnode asc
