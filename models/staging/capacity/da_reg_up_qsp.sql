-- DARegUpQSP
{{ loaded_rows() }}
