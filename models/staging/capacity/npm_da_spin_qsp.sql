-- NPMDASpinQSP
{{ loaded_rows() }}
