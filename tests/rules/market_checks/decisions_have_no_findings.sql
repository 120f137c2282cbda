{{ config(severity='warn') }}

select
    kind,
    determinant,
    finding_count
from {{ ref('fct_market_checks') }}
where finding_count > 0
