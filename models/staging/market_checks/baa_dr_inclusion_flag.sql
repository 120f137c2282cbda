-- BAADRInclusionFlag
{{ loaded_rows() }}
