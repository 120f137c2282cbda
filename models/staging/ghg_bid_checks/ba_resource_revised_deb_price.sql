-- BAResourceRevisedDEBPrice
{{ loaded_rows() }}
