-- BAResourceMaximumGHGBidAdderPrice
{{ loaded_rows() }}
