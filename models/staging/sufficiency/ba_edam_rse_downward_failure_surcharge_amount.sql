-- BAEDAMRSEDownwardFailureSurchargeAmount
{{ loaded_rows() }}
