-- BAAHourlyIRDemandCurveMW
{{ loaded_rows() }}
