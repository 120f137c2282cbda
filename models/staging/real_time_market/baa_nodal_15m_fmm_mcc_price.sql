-- BAANodal15MFMMMCCPrice
{{ loaded_rows() }}
