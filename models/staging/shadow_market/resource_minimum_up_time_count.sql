-- ResourceMinimumUpTimeCount
{{ loaded_rows() }}
