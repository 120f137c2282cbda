-- BAANodal5MRTDMPMUncompetitiveMCCPrice
{{ loaded_rows() }}
