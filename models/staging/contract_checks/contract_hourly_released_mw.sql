-- ContractHourlyReleasedMW
{{ loaded_rows() }}
