-- TSRHourlyContractSelfScheduleMW
{{ loaded_rows() }}
