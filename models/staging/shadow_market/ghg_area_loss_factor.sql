-- GHGAreaLossFactor
{{ loaded_rows() }}
