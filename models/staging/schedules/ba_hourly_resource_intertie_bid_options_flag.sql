-- BAHourlyResourceIntertieBidOptionsFlag
{{ loaded_rows() }}
