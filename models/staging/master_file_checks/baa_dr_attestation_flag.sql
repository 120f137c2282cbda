-- BAADRAttestationFlag
{{ loaded_rows() }}
