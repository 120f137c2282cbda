-- HourlyTotalABCRegDownQty
{{ loaded_rows() }}
