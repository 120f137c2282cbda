select
    constraint_type as "Type",
    constraint_name as "Constraint",
    baa as "Area",
    scenario as "Scenario",
    count(*) as "Hours",
    round(arg_max(limit_mw, abs(shadow_price)), 3) as "Limit (MW)",
    round(arg_max(shadow_price, abs(shadow_price)), 3) as "Largest shadow price",
    round(sum(rent), 2) as "Rent ($)"
from {{ constraints }}
where {{ hour }} and baa = {{ area }}
group by constraint_type, constraint_name, baa, scenario
order by abs(sum(rent)) desc nulls last, constraint_type asc, constraint_name asc, baa asc, scenario asc
