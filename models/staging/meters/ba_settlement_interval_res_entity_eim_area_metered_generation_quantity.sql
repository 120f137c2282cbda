-- BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity
{{ loaded_rows() }}
