-- BAAHourlyIRDemandCurvePrice
{{ loaded_rows() }}
