-- BAA5MRTDMPMRSIRatio
{{ loaded_rows() }}
