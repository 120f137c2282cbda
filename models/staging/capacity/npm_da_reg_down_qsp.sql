-- NPMDARegDownQSP
{{ loaded_rows() }}
