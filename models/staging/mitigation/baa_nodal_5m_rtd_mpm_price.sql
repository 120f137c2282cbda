-- BAANodal5MRTDMPMPrice
{{ loaded_rows() }}
