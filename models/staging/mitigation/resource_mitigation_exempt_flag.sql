-- ResourceMitigationExemptFlag
{{ loaded_rows() }}
