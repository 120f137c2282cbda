-- BABAAMeteredDemandQuantity
{{ loaded_rows() }}
