-- BAHourlyResourceRTMCommitmentFlag
{{ loaded_rows() }}
