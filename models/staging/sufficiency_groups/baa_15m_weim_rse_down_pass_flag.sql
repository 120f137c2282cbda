-- BAA15MWEIMRSEDownPassFlag
{{ loaded_rows() }}
