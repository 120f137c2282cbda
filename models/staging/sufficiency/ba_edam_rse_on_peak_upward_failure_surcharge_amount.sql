-- BAEDAMRSEOnPeakUpwardFailureSurchargeAmount
{{ loaded_rows() }}
