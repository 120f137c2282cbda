-- BA5MResourceRTDGHGAttributionMW
{{ loaded_rows() }}
