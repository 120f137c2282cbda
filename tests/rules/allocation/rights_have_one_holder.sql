-- Flags take their maximum when they are looked up, so a second holder would be paid in full as well.
select
    'BAContractFinancialSCFlag' as determinant,
    contract as held,
    count(*) as holders
from {{ ref('ba_contract_financial_sc_flag') }}
where value = 1
group by contract, contract_type
having count(*) > 1
union all
select
    'BATransferPathway2HolderFlag' as determinant,
    resource as held,
    count(*) as holders
from {{ ref('ba_transfer_pathway2_holder_flag') }}
where value = 1
group by resource, baa
having count(*) > 1
union all
select
    'BAHourlyTransferPathway2HolderFlag' as determinant,
    resource as held,
    count(*) as holders
from {{ ref('ba_hourly_transfer_pathway2_holder_flag') }}
where value = 1
group by resource, baa, trading_hour
having count(*) > 1
