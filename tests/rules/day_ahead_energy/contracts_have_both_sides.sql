{{ config(severity='warn') }}

select
    contract,
    sum(value) as unmatched_mwh
from {{ ref('ba_hourly_day_ahead_contract_schedule_mw') }}
where value <> 0 and contract_type in ('TOR', 'ETC') and {{ in_market_scope() }}
group by contract
having min(value) > 0 or max(value) < 0
