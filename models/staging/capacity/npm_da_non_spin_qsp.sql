-- NPMDANonSpinQSP
{{ loaded_rows() }}
