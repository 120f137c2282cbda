-- SettlementIntervalSysResMSSTotalExpectedEngy
select
    {{ grain() }},
    sum(value) as value
from {{ ref('dispatch_interval_total_expected_energy') }}
where resource_type in ('ITIE', 'ETIE') and load_following_flag = 'YES'
group by {{ grain() }}
