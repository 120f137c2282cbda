-- BAContractHourlySoldMW
{{ loaded_rows() }}
