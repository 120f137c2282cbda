-- BAASeveralSuperDGAPCount
select
    {{ grain() }},
    count(*) as value
from {{ ref('baa_super_dgap_flag') }}
where value = 1
group by {{ grain() }}
having count(*) > 1
