-- GHGArea15MFMMPrice
{{ loaded_rows() }}
