-- BAResDispatchEBTMPQuantity
{{ loaded_rows() }}
