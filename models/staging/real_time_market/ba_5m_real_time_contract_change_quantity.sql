-- BA5MRealTimeContractChangeQuantity
{{ loaded_rows() }}
