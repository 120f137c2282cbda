anchors:
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}

models:
  - name: baa_hourly_scheduled_net_export_mw
    description: >-
      An area's net transfer out before real time: day-ahead, or in its base schedules.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyScheduledNetExportMW
        frequency: hourly
        unit: MW
        section: "5.10"
        rulings: [C19]
        formula: >-
          BAAHourlyDayAheadNetExportMW + BABAATransferSystemResourceBaseScheduleEnergyTransferFromQty -
          BABAATransferSystemResourceBaseScheduleEnergyTransferToQty
        requirements: [BRQ-16090]

  - name: baa_15m_fmm_export_while_short_mw
    description: The fifteen-minute market left the area short, yet it exports this much beyond its scheduled transfer.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA15MFMMExportWhileShortMW
        frequency: 15min
        unit: MW
        section: "5.10"
        rulings: [C19]
        finding: violation
        formula: >-
          BAA15MFMMNetExportMW - MAX(0, BAAHourlyScheduledNetExportMW), where that is above 0 and
          BAA15MFMMPowerBalanceRelaxationMW > 0
        requirements: [BRQ-16090]

  - name: baa_15m_fmm_import_while_long_mw
    description: >-
      The fifteen-minute market left the area in surplus, yet it imports this much beyond its scheduled transfer.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA15MFMMImportWhileLongMW
        frequency: 15min
        unit: MW
        section: "5.10"
        rulings: [C19]
        finding: violation
        formula: >-
          -BAA15MFMMNetExportMW - MAX(0, -BAAHourlyScheduledNetExportMW), where that is above 0 and
          BAA15MFMMPowerBalanceRelaxationMW < 0
        requirements: [BRQ-16090]

  - name: baa_15m_fmm_missing_net_export_flag
    description: The area's balance was relaxed, but BAA15MFMMNetExportMW is not loaded, so its exports are not checked.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA15MFMMMissingNetExportFlag
        frequency: 15min
        unit: flag
        section: "5.10"
        finding: gap
        formula: 1 WHERE BAA15MFMMPowerBalanceRelaxationMW <> 0 AND NOT EXISTS(BAA15MFMMNetExportMW)
        requirements: [BRQ-16090]

  - name: baa_5m_rtd_export_while_short_mw
    description: The five-minute market left the area short, yet it exports this much beyond its scheduled transfer.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA5MRTDExportWhileShortMW
        frequency: 5min
        unit: MW
        section: "5.10"
        rulings: [C19]
        finding: violation
        formula: >-
          BAA5MRTDNetExportMW - MAX(0, BAAHourlyScheduledNetExportMW), where that is above 0 and
          BAA5MRTDPowerBalanceRelaxationMW > 0
        requirements: [BRQ-16090]

  - name: baa_5m_rtd_import_while_long_mw
    description: >-
      The five-minute market left the area in surplus, yet it imports this much beyond its scheduled transfer.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA5MRTDImportWhileLongMW
        frequency: 5min
        unit: MW
        section: "5.10"
        rulings: [C19]
        finding: violation
        formula: >-
          -BAA5MRTDNetExportMW - MAX(0, -BAAHourlyScheduledNetExportMW), where that is above 0 and
          BAA5MRTDPowerBalanceRelaxationMW < 0
        requirements: [BRQ-16090]

  - name: baa_5m_rtd_missing_net_export_flag
    description: The area's balance was relaxed, but BAA5MRTDNetExportMW is not loaded, so its exports are not checked.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA5MRTDMissingNetExportFlag
        frequency: 5min
        unit: flag
        section: "5.10"
        finding: gap
        formula: 1 WHERE BAA5MRTDPowerBalanceRelaxationMW <> 0 AND NOT EXISTS(BAA5MRTDNetExportMW)
        requirements: [BRQ-16090]
