-- For each run: the ISO's dollars, those that were checked, and what differs beyond the accepted findings.
with effects as (
    select
        *,
        list_contains(cast({{ accepted }} as varchar[]), run_id || ' ' || finding) as is_accepted
    from marts.finding_effects
    where {{ in_runs }} and {{ of_party }} and dollar_effect <> 0
),

accepted as (
    select
        run_id,
        business_associate,
        charge_code,
        coalesce(baa, '') as area,
        sum(dollar_effect) as amount
    from effects
    where is_accepted
    group by all
),

lines as (
    select
        *,
        coalesce(baa, '') as area
    from {{ reconciled }}
    where {{ in_runs }} and {{ of_party }}
),

sums as (
    select
        run_id,
        count(*) as line_count,
        sum(abs(lines.reported)) as billed,
        sum(abs(lines.reported)) filter (lines.checked <> 'not_checked') as compared,
        sum(abs(lines.reported)) filter (lines.checked = 'rests_on_totals') as resting,
        sum(abs(lines.difference - coalesce(accepted.amount, 0))) filter (lines.checked = 'differs') as differing
    from lines left join accepted using (run_id, business_associate, charge_code, area)
    group by run_id
),

findings as (
    select
        run_id,
        count(*) as open_findings
    from effects
    where not is_accepted
    group by run_id
)

select
    run_id,
    coalesce(sums.line_count, 0) as line_count,
    coalesce(sums.billed, 0) as billed,
    coalesce(sums.compared, 0) as compared,
    coalesce(sums.resting, 0) as resting,
    coalesce(sums.differing, 0) as differing,
    coalesce(findings.open_findings, 0) as open_findings
from sums full join findings using (run_id)
