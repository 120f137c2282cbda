-- DAGenSchedule
{{ loaded_rows() }}
