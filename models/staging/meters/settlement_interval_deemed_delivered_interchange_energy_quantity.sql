-- SettlementIntervalDeemedDeliveredInterchangeEnergyQuantity
{{ loaded_rows() }}
