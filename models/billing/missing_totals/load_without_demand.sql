-- An export may have been bought back, so its schedule shows that it is demand only while it has no tag.
with operands as (
    {{ align(
        per=ref('ba_hourly_resource_day_ahead_quantity'),
        scheduled=rows_of(ref('da_load_schedule'), where="resource_type = 'LOAD'"),
        base=rows_of(ref('ba_res_base_load_schedule'), where="resource_type = 'LOAD'"),
        tagged=rows_of(ref('settlement_interval_rt_meter_ddevengy'), where="resource_type = 'ETIE'"),
        untagged=rows_of(ref('da_export_schedule'), where="resource_type = 'ETIE'"),
        has_tag=has_row(ref('settlement_interval_rt_meter_ddevengy')),
        has_metered=has_row(ref('ba_hourly_metered_demand_quantity')),
        has_measured=has_row(ref('ba_hourly_measured_demand_quantity'))
    ) }}
)

{% for determinant, is_lacking in [
    ('BABAAMeteredDemandQuantity', "resource_type = 'LOAD' and has_metered = 0"),
    ('BASettlementIntervalEIMAreaMeasuredDemand', 'has_measured = 0')
] %}
    select distinct
        business_associate,
        baa,
        resource_type,
        trading_hour,
        '{{ determinant }}' as determinant
    from operands
    where scheduled + base + tagged + (1 - has_tag) * untagged <> 0 and {{ is_lacking }} and {{ in_market_scope() }}
    {{ 'union all' if not loop.last }}
{% endfor %}
