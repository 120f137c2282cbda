-- BAA15MFMMMECPrice
{{ loaded_rows() }}
