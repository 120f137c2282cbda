-- DALoadSchedule
{{ loaded_rows() }}
