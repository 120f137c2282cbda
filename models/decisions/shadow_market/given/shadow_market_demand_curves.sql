-- One row per step. A price that is not loaded is null.
{{ align(
    per=ref('baa_hourly_ir_demand_curve_mw'),
    megawatts=ref('baa_hourly_ir_demand_curve_mw'),
    price=looked_up(ref('baa_hourly_ir_demand_curve_price'), missing='null')
) }}
