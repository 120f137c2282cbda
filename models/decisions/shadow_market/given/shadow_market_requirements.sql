-- One row per area, service and hour.
with operands as (
    {{ align(
        per=ref('baa_hourly_rse_net_requirement_mw'),
        required=ref('baa_hourly_rse_net_requirement_mw'),
        received=ref('tsr_hourly_as_self_provision_mw')
    ) }}
)

select
    baa,
    {{ as_text('service') }} as service,
    trading_hour,
    greatest(0, required - received) as value
from operands
where baa = 'CISO' or service in ('ENERGY', 'IRU', 'IRD')
union all
select
    baa,
    'NET_EXPORT' as service,
    trading_hour,
    value
from {{ ref('baa_hourly_net_export_limit_mw') }}
