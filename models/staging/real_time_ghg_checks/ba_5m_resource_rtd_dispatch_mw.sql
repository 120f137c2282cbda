-- BA5MResourceRTDDispatchMW
{{ loaded_rows() }}
