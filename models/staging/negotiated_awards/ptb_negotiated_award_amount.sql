-- PTBNegotiatedAwardAmount
{{ loaded_rows() }}
