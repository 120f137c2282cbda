-- Nodal5MRTDFRDPrice
{{ loaded_rows() }}
