-- ResourceServiceEligibleFlag
{{ loaded_rows() }}
