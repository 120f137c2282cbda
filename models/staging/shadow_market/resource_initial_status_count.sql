-- ResourceInitialStatusCount
{{ loaded_rows() }}
