-- BAAHourlyMPMMarginalPrice
{{ loaded_rows() }}
