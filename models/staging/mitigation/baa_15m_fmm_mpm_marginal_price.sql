-- BAA15MFMMMPMMarginalPrice
{{ loaded_rows() }}
