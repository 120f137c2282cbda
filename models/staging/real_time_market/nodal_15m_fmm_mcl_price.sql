-- Nodal15MFMMMCLPrice
{{ loaded_rows() }}
