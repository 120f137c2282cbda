-- BAASuperDGAPFlag
{{ loaded_rows() }}
