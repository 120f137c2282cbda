-- Nodal15MFMMTotalMCCPrice
{{ loaded_rows() }}
