-- Nodal5MRTDMCLPrice
{{ loaded_rows() }}
