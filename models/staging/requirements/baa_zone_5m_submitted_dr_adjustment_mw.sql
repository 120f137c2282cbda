-- BAAZone5MSubmittedDRAdjustmentMW
{{ loaded_rows() }}
