-- BAA15MFMMFRUPrice
{{ loaded_rows() }}
