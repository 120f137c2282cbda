-- BAAAETElectionFlag
{{ loaded_rows() }}
