-- ResourceStorageMaxQuantity
{{ loaded_rows() }}
