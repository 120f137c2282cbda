-- BASettlementIntervalEIMAreaMeasuredDemand
{{ loaded_rows() }}
