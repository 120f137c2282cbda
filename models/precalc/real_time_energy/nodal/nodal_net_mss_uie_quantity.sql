-- NodalNETMSSUIEQuantity
with operands as (
    {{ align(
        per=ref('settlement_interval_real_time_uie'),
        uninstructed=rows_of(
            ref('settlement_interval_real_time_uie'),
            where="entity_type = 'MSS' and mss_election = 'NET'"
        ),
        is_metered=has_row(
            ref('ba_resource_baa_rt_meter_quantity'),
            where="entity_type = 'MSS' and mss_election = 'NET'"
        )
    ) }}
)

select
    {{ grain() }},
    sum(uninstructed) as value
from operands
where is_metered = 1
group by {{ grain() }}
