-- BAA15MFMMNetExportMW
{{ loaded_rows() }}
