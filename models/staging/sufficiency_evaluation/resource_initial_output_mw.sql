-- ResourceInitialOutputMW
{{ loaded_rows() }}
