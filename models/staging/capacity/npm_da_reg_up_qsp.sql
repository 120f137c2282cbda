-- NPMDARegUpQSP
{{ loaded_rows() }}
