-- PowerBalanceRelaxationPrice
{{ loaded_rows() }}
