{{ config(severity='warn') }}

with segments as (
    {{ align(
        per=ref('ba_hourly_resource_ifm_energy_bid_price'),
        generation=rows_of(ref('da_gen_schedule'), where='value <> 0'),
        imports=rows_of(ref('da_import_schedule'), where='value <> 0'),
        is_committed=looked_up(ref('ba_hourly_resource_ifm_commitment_flag')),
        has_bid=has_row(ref('ba_hourly_resource_ifm_energy_bid_price')),
        has_minimum_load=has_row(ref('ba_hourly_resource_ifm_minimum_load_cost_amount'))
    ) }}
)

-- The minimum load cost accounts for one segment.
select
    business_associate,
    resource,
    trading_hour
from segments
where is_committed = 1
group by business_associate, resource, resource_type, baa, trading_hour
having max(has_bid) = 0 and count(*) > max(has_minimum_load)
