{{ config(severity='warn') }}

select distinct
    transfers.resource,
    transfers.baa
from {{ ref('baa_settlement_interval_etsr_total_transfer_quantity') }} as transfers
left join {{ ref('resource_etsr_elect_settlement_flag') }} as flags on transfers.resource = flags.resource
where flags.resource is null and not {{ is_settled('shadow_market') }}
