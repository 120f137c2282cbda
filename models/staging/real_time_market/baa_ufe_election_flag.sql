-- BAAUFEElectionFlag
{{ loaded_rows() }}
