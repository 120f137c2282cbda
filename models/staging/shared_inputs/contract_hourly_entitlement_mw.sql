-- ContractHourlyEntitlementMW
{{ loaded_rows() }}
