-- BAResBaseLoadSchedule
{{ loaded_rows() }}
