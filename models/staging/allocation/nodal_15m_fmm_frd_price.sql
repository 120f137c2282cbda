-- Nodal15MFMMFRDPrice
{{ loaded_rows() }}
