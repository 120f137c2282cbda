anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}

models:
  - name: baa_hourly_scheduled_net_export_mw
    description: >-
      An area's net transfer out before real time: day-ahead, or in its base schedules.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyScheduledNetExportMW
        subscript: Q'
        frequency: hourly
        unit: MW
        section: "5.10"
        named_by: tieout
        role: calculated
        rulings: [C19]
        formula: >-
          BAAHourlyDayAheadNetExportMW + BABAATransferSystemResourceBaseScheduleEnergyTransferFromQty -
          BABAATransferSystemResourceBaseScheduleEnergyTransferToQty
        operand_filters:
          baa_hourly_day_ahead_net_export_mw: service = 'ENERGY'
        requirements: [BRQ-16090]
        family: real_time_transfer_checks

  - name: baa_15m_fmm_export_while_short_mw
    description: The fifteen-minute market left the area short, yet it exports this much beyond its scheduled transfer.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA15MFMMExportWhileShortMW
        subscript: Q'
        frequency: 15min
        unit: MW
        section: "5.10"
        named_by: tieout
        role: calculated
        rulings: [C19]
        finding: violation
        formula: >-
          BAA15MFMMNetExportMW - MAX(0, BAAHourlyScheduledNetExportMW), where that is above 0 and
          BAA15MFMMPowerBalanceRelaxationMW > 0
        requirements: [BRQ-16090]
        family: real_time_transfer_checks

  - name: baa_15m_fmm_import_while_long_mw
    description: >-
      The fifteen-minute market left the area in surplus, yet it imports this much beyond its scheduled transfer.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA15MFMMImportWhileLongMW
        subscript: Q'
        frequency: 15min
        unit: MW
        section: "5.10"
        named_by: tieout
        role: calculated
        rulings: [C19]
        finding: violation
        formula: >-
          -BAA15MFMMNetExportMW - MAX(0, -BAAHourlyScheduledNetExportMW), where that is above 0 and
          BAA15MFMMPowerBalanceRelaxationMW < 0
        requirements: [BRQ-16090]
        family: real_time_transfer_checks

  - name: baa_15m_fmm_missing_net_export_flag
    description: The area's balance was relaxed, but BAA15MFMMNetExportMW is not loaded, so its exports are not checked.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA15MFMMMissingNetExportFlag
        subscript: Q'
        frequency: 15min
        unit: flag
        section: "5.10"
        named_by: tieout
        role: calculated
        finding: gap
        formula: 1 WHERE BAA15MFMMPowerBalanceRelaxationMW <> 0 AND NOT EXISTS(BAA15MFMMNetExportMW)
        operand_filters:
          baa_15m_fmm_power_balance_relaxation_mw: value <> 0
        requirements: [BRQ-16090]
        family: real_time_transfer_checks

  - name: baa_5m_rtd_export_while_short_mw
    description: The five-minute market left the area short, yet it exports this much beyond its scheduled transfer.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MRTDExportWhileShortMW
        subscript: Q'
        frequency: 5min
        unit: MW
        section: "5.10"
        named_by: tieout
        role: calculated
        rulings: [C19]
        finding: violation
        formula: >-
          BAA5MRTDNetExportMW - MAX(0, BAAHourlyScheduledNetExportMW), where that is above 0 and
          BAA5MRTDPowerBalanceRelaxationMW > 0
        requirements: [BRQ-16090]
        family: real_time_transfer_checks

  - name: baa_5m_rtd_import_while_long_mw
    description: >-
      The five-minute market left the area in surplus, yet it imports this much beyond its scheduled transfer.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MRTDImportWhileLongMW
        subscript: Q'
        frequency: 5min
        unit: MW
        section: "5.10"
        named_by: tieout
        role: calculated
        rulings: [C19]
        finding: violation
        formula: >-
          -BAA5MRTDNetExportMW - MAX(0, -BAAHourlyScheduledNetExportMW), where that is above 0 and
          BAA5MRTDPowerBalanceRelaxationMW < 0
        requirements: [BRQ-16090]
        family: real_time_transfer_checks

  - name: baa_5m_rtd_missing_net_export_flag
    description: The area's balance was relaxed, but BAA5MRTDNetExportMW is not loaded, so its exports are not checked.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MRTDMissingNetExportFlag
        subscript: Q'
        frequency: 5min
        unit: flag
        section: "5.10"
        named_by: tieout
        role: calculated
        finding: gap
        formula: 1 WHERE BAA5MRTDPowerBalanceRelaxationMW <> 0 AND NOT EXISTS(BAA5MRTDNetExportMW)
        operand_filters:
          baa_5m_rtd_power_balance_relaxation_mw: value <> 0
        requirements: [BRQ-16090]
        family: real_time_transfer_checks
