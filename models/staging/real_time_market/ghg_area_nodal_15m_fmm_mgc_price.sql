-- GHGAreaNodal15MFMMMGCPrice
{{ loaded_rows() }}
