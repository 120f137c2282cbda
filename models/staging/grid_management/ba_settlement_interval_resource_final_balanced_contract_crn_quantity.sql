-- BASettlementIntervalResourceFinalBalancedContractCRNQuantity
{{ loaded_rows() }}
