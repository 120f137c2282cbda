-- ResourceRSEEligibleFlag
{{ loaded_rows() }}
