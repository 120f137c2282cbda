-- BAA15MFMMFRDPrice
{{ loaded_rows() }}
