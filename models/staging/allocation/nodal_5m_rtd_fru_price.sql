-- Nodal5MRTDFRUPrice
{{ loaded_rows() }}
