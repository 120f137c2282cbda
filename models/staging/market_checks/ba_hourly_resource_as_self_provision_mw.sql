-- BAHourlyResourceASSelfProvisionMW
{{ loaded_rows() }}
