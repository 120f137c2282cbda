-- Nodal5MRTDTotalMCCPrice
{{ loaded_rows() }}
