-- NodalTotalRTDNETMSSIIEQuantity
with operands as (
    {{ align(
        per=ref('ba_resource_total_rtd_iie_quantity'),
        instructed=rows_of(
            ref('ba_resource_total_rtd_iie_quantity'),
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
    sum(instructed) as value
from operands
where is_metered = 1
group by {{ grain() }}
