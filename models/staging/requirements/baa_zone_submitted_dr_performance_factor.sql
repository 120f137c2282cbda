-- BAAZoneSubmittedDRPerformanceFactor
{{ loaded_rows() }}
