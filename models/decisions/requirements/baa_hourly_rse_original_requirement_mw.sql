-- BAAHourlyRSEOriginalRequirementMW
{{ by_service(
    ref('baa_hourly_ir_requirement_mw'),
    ref('baa_hourly_as_requirement_mw'),
    ENERGY=ref('baa_hourly_rse_demand_mw')
) }}
