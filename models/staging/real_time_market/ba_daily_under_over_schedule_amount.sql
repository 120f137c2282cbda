-- BADailyUnderOverScheduleAmount
{{ loaded_rows() }}
