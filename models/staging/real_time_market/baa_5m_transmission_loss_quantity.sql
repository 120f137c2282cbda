-- BAA5MTransmissionLossQuantity
{{ loaded_rows() }}
