-- BAAHourlyAETAmount
with operands as (
    {{ align(
        per=ref('baa_15m_aet_group_flag'),
        members=ref('baa_15m_aet_group_flag'),
        transfer_in=looked_up(ref('baa_15m_real_time_net_transfer_quantity')),
        surcharge=looked_up(ref('group_15m_aet_surcharge_amount')),
        imports=looked_up(ref('group_15m_aet_import_quantity')),
        revenue=looked_up(ref('group_15m_aet_revenue_amount')),
        exports=looked_up(ref('group_15m_aet_export_quantity'))
    ) }}
)

select
    {{ grain() }},
    sum(
        surcharge * {{ divide('greatest(0, transfer_in)', 'imports') }}
        + revenue * {{ divide('greatest(0, -transfer_in)', 'exports') }}
    ) as value
from operands
group by {{ grain() }}
