-- BAHourlyResourceIRDRampCapableMW
{{ loaded_rows() }}
