-- ResourceRampDownRateMW
{{ loaded_rows() }}
