-- BAContractFinancialSCFlag
{{ loaded_rows() }}
