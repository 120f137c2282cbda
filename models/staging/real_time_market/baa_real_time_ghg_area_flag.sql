-- BAARealTimeGHGAreaFlag
{{ loaded_rows() }}
