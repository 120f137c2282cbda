-- BAA15MFMMPowerBalanceRelaxationMW
{{ loaded_rows() }}
