-- BAHourlyAncillarySelfProvisionAmount
with operands as (
    {{ align(
        per=['service'],
        provided=rows_of(ref('ba_hourly_self_provided_as_mw'), where="baa = 'CISO' and value <> 0"),
        rate=looked_up(ref('baa_hourly_ancillary_rate'))
    ) }}
)

select
    {{ grain() }},
    sum(-provided * rate) as value
from operands
group by {{ grain() }}
