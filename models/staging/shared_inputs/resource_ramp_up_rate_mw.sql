-- ResourceRampUpRateMW
{{ loaded_rows() }}
