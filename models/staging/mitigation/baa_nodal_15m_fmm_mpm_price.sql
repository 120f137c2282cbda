-- BAANodal15MFMMMPMPrice
{{ loaded_rows() }}
