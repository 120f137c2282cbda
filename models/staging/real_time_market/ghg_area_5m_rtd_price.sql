-- GHGArea5MRTDPrice
{{ loaded_rows() }}
