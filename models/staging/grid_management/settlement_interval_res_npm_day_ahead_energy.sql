-- SettlementIntervalResNPMDayAheadEnergy
{{ loaded_rows() }}
