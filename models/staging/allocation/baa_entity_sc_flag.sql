-- BAAEntitySCFlag
{{ loaded_rows() }}
