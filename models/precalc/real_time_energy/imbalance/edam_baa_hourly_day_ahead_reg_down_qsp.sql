-- EDAMBAAHourlyDayAheadRegDownQSP
select
    {{ grain() }},
    sum(value) as value
from {{ ref('da_reg_down_qsp') }}
where baa <> 'CISO'
group by {{ grain() }}
