-- BAHourlyResourceRUCCommitmentFlag
{{ loaded_rows() }}
