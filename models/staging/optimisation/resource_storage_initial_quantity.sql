-- ResourceStorageInitialQuantity
{{ loaded_rows() }}
