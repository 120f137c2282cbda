-- BAResBaseScheduleEnergy
{{ loaded_rows() }}
