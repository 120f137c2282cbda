{{ config(severity='warn') }}

with operands as (
    {{ align(
        per=ref('ba_hourly_resource_day_ahead_quantity'),
        billed=rows_of(ref('ba_hourly_resource_day_ahead_quantity'), where="value < 0 and resource_type = 'GEN'"),
        may_be_exempt=looked_up(ref('resource_daily_apply_wholesale_charge_flag')),
        has_meter=has_row(ref('ba_settlement_interval_res_entity_eim_area_metered_generation_quantity')),
        price=looked_up(ref('ba_hourly_resource_day_ahead_applied_lmp'))
    ) }}
)

select
    business_associate,
    resource,
    'BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity' as missing,
    {{ to_cents('sum(abs(billed * price))') }} as dollars
from operands
where may_be_exempt = 1 and has_meter = 0 and {{ run_value('statement') }} <> 'estimate'
group by business_associate, resource
