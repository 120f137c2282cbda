-- BAHourlyResourceGHGContractMW
{{ loaded_rows() }}
