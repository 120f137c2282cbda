-- BAHourlyResourceIFMSegmentQuantity
with segments as (
    {{ align(
        per=['trading_interval'],
        generation=rows_of(ref('da_gen_schedule'), where="resource_type = 'GEN'"),
        imports=rows_of(ref('da_import_schedule'), where="resource_type = 'ITIE'"),
        exports=rows_of(ref('da_export_schedule'), where="resource_type = 'ETIE'"),
        is_exempt=looked_up(ref('resource_wholesale_exemption_flag'))
    ) }}
),

pumps as (
    {{ align(
        per=ref('da_pumping_energy'),
        pumping=rows_of(ref('da_pumping_energy'), where="resource_type = 'GEN'"),
        is_exempt=looked_up(ref('resource_wholesale_exemption_flag'))
    ) }}
),

energy as (
    select
        business_associate,
        resource,
        resource_type,
        baa,
        trading_hour,
        bid_segment,
        generation + imports + exports as value
    from segments
    where is_exempt = 0
    union all
    select
        business_associate,
        resource,
        resource_type,
        baa,
        trading_hour,
        '' as bid_segment,
        pumping as value
    from pumps
    where is_exempt = 0
    union all
    select
        business_associate,
        resource,
        resource_type,
        baa,
        trading_hour,
        '' as bid_segment,
        value
    from {{ ref('da_load_schedule') }}
    where resource_type = 'LOAD'
)

select
    {{ grain() }},
    sum(value) as value
from energy
group by {{ grain() }}
