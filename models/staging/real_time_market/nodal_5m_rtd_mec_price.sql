-- Nodal5MRTDMECPrice
{{ loaded_rows() }}
