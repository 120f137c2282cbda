with last_entries as (
    select
        dispute,
        max(case when status is not null then load_number end) as of_status,
        max(case when case_number is not null then load_number end) as of_case
    from {{ ref('dispute_history') }}
    group by dispute
)

select
    opened.dispute,
    opened.trade_date,
    opened.statement,
    opened.business_associate,
    opened.run_id,
    opened.determinant,
    opened.location,
    opened.difference,
    opened.cause,
    opened.amount,
    statuses.status,
    cases.case_number,
    opened.load_number,
    statuses.status in ('draft', 'submitted', 'granted') as is_open
from {{ source('published', 'disputes') }} as opened
inner join last_entries on opened.dispute = last_entries.dispute
inner join {{ ref('dispute_history') }} as statuses on last_entries.of_status = statuses.load_number
left join {{ ref('dispute_history') }} as cases on last_entries.of_case = cases.load_number
