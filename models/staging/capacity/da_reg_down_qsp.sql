-- DARegDownQSP
{{ loaded_rows() }}
