with effects as (
    select
        run_id,
        finding,
        list(distinct business_associate) filter (dollar_effect <> 0) as parties,
        sum(dollar_effect) as net,
        sum(abs(dollar_effect)) as moved
    from marts.finding_effects
    where {{ in_runs }} and {{ of_party }}
    group by all
)

select
    findings.*,
    parties,
    coalesce(net, 0) as net,
    coalesce(moved, 0) as moved,
    count(*) over () as total
from marts.findings as findings left join effects using (run_id, finding)
where
    {{ in_runs }} and (moved is not null or ({{ of_party }}))
    and not list_contains(cast({{ unseen }} as varchar[]), run_id || ' ' || finding)
order by coalesce(moved, 0) desc, trade_date, finding asc limit {{ most }}
