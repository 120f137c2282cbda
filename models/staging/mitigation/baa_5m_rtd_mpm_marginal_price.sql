-- BAA5MRTDMPMMarginalPrice
{{ loaded_rows() }}
