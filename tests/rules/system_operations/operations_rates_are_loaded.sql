{{ lacking(ref('caiso_gmc_system_operations_charge_rate'), ref('ba_res_hourly_system_operations_quantity')) }}
union all
{{ lacking(ref('caiso_weim_market_services_charge_rate'), ref('ba_res_hourly_weim_instructed_quantity')) }}
union all
{{ lacking(ref('caiso_weim_system_operations_charge_rate'), ref('ba_res_hourly_weim_imbalance_quantity')) }}
