{{ config(severity='warn') }}

select
    business_associate,
    baa,
    charge_code,
    note
from {{ ref('statement_lines') }}
where status = 'not_verifiable'
