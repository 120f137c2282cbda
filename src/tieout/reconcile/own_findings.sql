-- One finding may span several parties' rows, so it is summed up again from those that may be seen.
select {{ cells }}
from (
    select
        seen.*,
        whole.trade_date,
        whole.iso_codes,
        whole.is_input,
        whole.pattern,
        whole.pattern_size,
        if(whole.dollar_effect is null, null, coalesce(net, 0)) as dollar_effect,
        if(whole.dollar_effect is null, null, coalesce(moved, 0)) as dollars_moved
    from ({{ seen }}) as seen
    inner join ({{ findings }}) as whole using (finding)
    left join (
        select
            finding,
            sum(dollar_effect) as net,
            sum(abs(dollar_effect)) as moved
        from {{ effects }}
        group by finding
    ) using (finding)
)
