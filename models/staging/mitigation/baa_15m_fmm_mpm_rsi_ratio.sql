-- BAA15MFMMMPMRSIRatio
{{ loaded_rows() }}
