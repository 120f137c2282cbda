-- BAAConvergenceBiddingFlag
{{ loaded_rows() }}
