-- 15MFMMSelfScheduleQuantity
{{ loaded_rows() }}
