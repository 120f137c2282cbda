-- SettlementIntervalMSSLFMeteredEnergy
select
    {{ grain() }},
    sum(value) as value
from {{ ref('settlement_interval_deemed_delivered_interchange_energy_quantity') }}
where resource_type in ('ITIE', 'ETIE') and load_following_flag = 'YES'
group by {{ grain() }}
