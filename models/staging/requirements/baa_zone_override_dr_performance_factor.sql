-- BAAZoneOverrideDRPerformanceFactor
{{ loaded_rows() }}
