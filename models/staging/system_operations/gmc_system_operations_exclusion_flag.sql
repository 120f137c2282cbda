-- GMCSystemOperationsExclusionFlag
{{ loaded_rows() }}
