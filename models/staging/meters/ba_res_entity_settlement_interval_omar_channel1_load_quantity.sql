-- BAResEntitySettlementIntervalOMARChannel1LoadQuantity
{{ loaded_rows() }}
