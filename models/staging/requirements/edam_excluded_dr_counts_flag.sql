-- EDAMExcludedDRCountsFlag
{{ loaded_rows() }}
