-- BAHourlyResourceASUnavailableMW
{{ loaded_rows() }}
