-- Nodal5MRTDTotalMGCPrice
{{ loaded_rows() }}
