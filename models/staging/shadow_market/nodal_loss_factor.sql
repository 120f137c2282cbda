-- NodalLossFactor
{{ loaded_rows() }}
