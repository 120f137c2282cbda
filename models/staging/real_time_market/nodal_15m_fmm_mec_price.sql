-- Nodal15MFMMMECPrice
{{ loaded_rows() }}
