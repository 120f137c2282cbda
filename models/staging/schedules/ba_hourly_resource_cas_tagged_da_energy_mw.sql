-- BAHourlyResourceCASTaggedDAEnergyMW
{{ loaded_rows() }}
