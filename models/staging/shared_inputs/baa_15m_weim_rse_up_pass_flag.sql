-- BAA15MWEIMRSEUpPassFlag
{{ loaded_rows() }}
