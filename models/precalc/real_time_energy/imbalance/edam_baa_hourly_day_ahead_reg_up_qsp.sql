-- EDAMBAAHourlyDayAheadRegUpQSP
select
    {{ grain() }},
    sum(value) as value
from {{ ref('da_reg_up_qsp') }}
where baa <> 'CISO'
group by {{ grain() }}
