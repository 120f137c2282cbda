-- TSRHourlySubmittedASSelfProvisionMW
{{ loaded_rows() }}
