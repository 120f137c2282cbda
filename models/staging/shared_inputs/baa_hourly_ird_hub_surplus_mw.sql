-- BAAHourlyIRDHubSurplusMW
{{ loaded_rows() }}
