-- BAANodal15MFMMMPMUncompetitiveMCCPrice
{{ loaded_rows() }}
