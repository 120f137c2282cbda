{{ config(severity='warn') }}

with operands as (
    {{ align(
        per=ref('ba_res_entity_settlement_interval_omar_channel1_load_quantity'),
        gross_load=rows_of(ref('ba_res_entity_settlement_interval_omar_channel1_load_quantity'), where='value <> 0'),
        rooftop=looked_up(ref('ba_res_dispatch_ebtmp_quantity'))
    ) }}
)

select
    business_associate,
    resource,
    trading_hour,
    trading_interval,
    count(*) as times_counted
from operands
where rooftop <> 0
group by {{ grain(ref('ba_res_dispatch_ebtmp_quantity')) }}
having count(*) > 1
