-- BAHourlyDayAheadContractScheduleMW
{{ loaded_rows() }}
