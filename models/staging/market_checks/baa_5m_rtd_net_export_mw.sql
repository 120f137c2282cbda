-- BAA5MRTDNetExportMW
{{ loaded_rows() }}
