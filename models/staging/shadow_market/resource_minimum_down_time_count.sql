-- ResourceMinimumDownTimeCount
{{ loaded_rows() }}
