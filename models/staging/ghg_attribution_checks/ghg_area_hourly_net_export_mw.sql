-- GHGAreaHourlyNetExportMW
{{ loaded_rows() }}
