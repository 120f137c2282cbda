-- BAEDAMRSEOffPeakUpwardFailureSurchargeAmount
{{ loaded_rows() }}
