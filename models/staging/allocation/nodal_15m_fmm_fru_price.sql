-- Nodal15MFMMFRUPrice
{{ loaded_rows() }}
