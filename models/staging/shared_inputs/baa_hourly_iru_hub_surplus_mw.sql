-- BAAHourlyIRUHubSurplusMW
{{ loaded_rows() }}
