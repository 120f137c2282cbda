-- Nodal5MRTDLMP
{{ loaded_rows() }}
