-- BAHourlyResourceIRURampCapableMW
{{ loaded_rows() }}
