select
    baa as "Area",
    round(supply_cost, 2) as "Supply at its bids ($)",
    round(demand_value, 2) as "Demand bids ($)",
    round(paid_to_others, 2) as "Paid to others ($)",
    round(net_cost, 2) as "Net cost ($)",
    round(net_cost_alone, 2) as "Alone ($)",
    round(benefit, 2) as "Benefit ($)",
    round(nullif(short_alone_mwh, 0), 3) as "Short alone (MWh)"
from {{ benefits }}
where baa = {{ area }}
order by baa
