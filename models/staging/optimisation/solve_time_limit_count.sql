-- SolveTimeLimitCount
{{ loaded_rows() }}
