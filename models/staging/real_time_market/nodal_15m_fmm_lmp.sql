-- Nodal15MFMMLMP
{{ loaded_rows() }}
