-- BAResourcePreviousDayLastScheduleMW
{{ loaded_rows() }}
