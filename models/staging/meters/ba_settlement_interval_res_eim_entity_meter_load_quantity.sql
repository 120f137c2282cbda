-- BASettlementIntervalResEIMEntityMeterLoadQuantity
{{ loaded_rows() }}
