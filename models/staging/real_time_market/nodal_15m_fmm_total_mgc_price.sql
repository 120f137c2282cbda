-- Nodal15MFMMTotalMGCPrice
{{ loaded_rows() }}
