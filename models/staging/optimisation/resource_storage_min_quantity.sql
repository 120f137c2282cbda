-- ResourceStorageMinQuantity
{{ loaded_rows() }}
