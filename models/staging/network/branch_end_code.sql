-- BranchEndCode
{{ loaded_rows() }}
