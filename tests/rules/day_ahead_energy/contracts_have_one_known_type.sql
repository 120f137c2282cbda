with mentions as (
    select
        contract,
        contract_type
    from {{ ref('ba_hourly_day_ahead_contract_schedule_mw') }}
    union
    select
        contract,
        contract_type
    from {{ ref('contract_hourly_entitlement_mw') }}
    union
    select
        contract,
        contract_type
    from {{ ref('contract_loss_provision_flag') }}
)

select
    contract,
    contract_type
from mentions
where
    not (contract_type in ('TOR', 'ETC') or contract_type like 'OATT%')
    or contract in (
        select several.contract from mentions as several
        group by several.contract
        having count(*) > 1
    )
