-- Market15MAETSurchargePrice
{{ loaded_rows() }}
