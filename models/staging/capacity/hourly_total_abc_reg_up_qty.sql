-- HourlyTotalABCRegUpQty
{{ loaded_rows() }}
