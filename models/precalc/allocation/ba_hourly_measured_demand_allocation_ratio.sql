-- BAHourlyMeasuredDemandAllocationRatio
{{ demand_share(ref('ba_hourly_measured_demand_quantity'), ref('baa_hourly_measured_demand_quantity')) }}
