-- TSRRSEServiceFlag
with transfers as (
    select distinct
        resource,
        baa,
        paired_resource,
        counter_baa
    from {{ ref('tsr_hourly_limit_mw') }}
    union distinct
    select distinct
        resource,
        baa,
        paired_resource,
        counter_baa
    from {{ ref('tsr_hourly_as_self_provision_mw') }}
),

eligible as (
    select resource from {{ ref('resource_rse_eligible_flag') }}
    where value = 1
),

reserves as (
    select
        resource,
        min({{ as_text('service') }}) as service
    from {{ ref('resource_rse_commodity_flag') }}
    where value = 1 and service in ('IRU', 'IRD')
    group by resource
)

select
    transfers.resource,
    transfers.baa,
    transfers.paired_resource,
    transfers.counter_baa,
    1 as value,
    coalesce(least(own.service, paired.service), 'ENERGY') as service
from transfers
left join reserves as own on transfers.resource = own.resource
left join reserves as paired on transfers.paired_resource = paired.resource
left join eligible as own_flag on transfers.resource = own_flag.resource
left join eligible as paired_flag on transfers.paired_resource = paired_flag.resource
where own_flag.resource is not null or paired_flag.resource is not null
