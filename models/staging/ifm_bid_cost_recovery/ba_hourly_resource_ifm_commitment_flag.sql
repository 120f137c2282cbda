-- BAHourlyResourceIFMCommitmentFlag
{{ loaded_rows() }}
