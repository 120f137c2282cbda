anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023", named_by: tieout}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &Q_-hourly
    [*baa, *trading_hour, *value]

models:
  - name: baa_hourly_rse_eligible_supply_mw
    description: The most that an area's eligible resources offer, less its eligible exports.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRSEEligibleSupplyMW
        subscript: Q'
        frequency: hourly
        unit: MW
        section: "5.7"
        requirements: [BRQ-13100]
        role: calculated
        formula: BAHourlyResourceRSEEligibleMaxMW
        family: transfer_checks

  - name: baa_hourly_ineligible_supply_mw
    description: The supply bid in an area that does not count in the sufficiency evaluation.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIneligibleSupplyMW
        subscript: Q'
        frequency: hourly
        unit: MW
        section: "5.7"
        requirements: [BRQ-13100]
        role: calculated
        formula: SUM(MAX(0, BAHourlyResourceOfferedMaxMW - BAHourlyResourceRSEEligibleMaxMW))
        operand_filters:
          ba_hourly_resource_offered_max_mw: resource_type in ('GEN', 'ITIE')
        family: transfer_checks

  - name: baa_hourly_net_export_limit_mw
    description: >-
      The most that an area may send out, net: its countable supply beyond its obligation and margin, but at least its
      eligible transfers out.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyNetExportLimitMW
        subscript: Q'
        frequency: hourly
        unit: MW
        section: "5.7"
        rulings: [C15]
        requirements: [BRQ-13100, BRQ-14030, BRQ-13099]
        role: calculated
        formula: >-
          MAX(BAAHourlyRSEEligibleSupplyMW + BAAHourlyConfidenceFactor * BAAHourlyIneligibleSupplyMW -
          BAAHourlyRSENetRequirementMW - BAAHourlyReliabilityMarginMW, -BAAHourlyRSEMovementMW, 0) WHERE
          BAAHourlyNetExportConstraintFlag = 1 AND EDAMNetExportConstraintFlag = 1
        operand_filters:
          baa_hourly_rse_net_requirement_mw: service not in ('IRD', 'REG_DOWN')
          baa_hourly_rse_movement_mw: service in ('ENERGY', 'IRU')
        family: transfer_checks

  - name: baa_hourly_ifm_base_excess_export_mw
    description: In the IFM's base scenario, the area's net transfer out is above its limit by this much.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIFMBaseExcessExportMW
        subscript: Q'
        frequency: hourly
        unit: MW
        section: "5.7"
        rulings: [C15]
        requirements: [BRQ-13100]
        role: calculated
        finding: violation
        formula: >-
          BAAHourlyDayAheadNetExportMW for ENERGY + BAAHourlyDayAheadNetExportMW for IRU -
          BAAHourlyDayAheadNetExportMW for IRD - BAAHourlyNetExportLimitMW WHERE BAAHourlyDayAheadNetExportMW for
          ENERGY + BAAHourlyDayAheadNetExportMW for IRU - BAAHourlyDayAheadNetExportMW for IRD >
          BAAHourlyNetExportLimitMW
        operand_filters:
          baa_hourly_day_ahead_net_export_mw: (service = 'ENERGY') or (service = 'IRU') or (service = 'IRD')
        family: transfer_checks

  - name: baa_hourly_ifm_deployment_excess_export_mw
    description: With imbalance reserve up deployed, the area's net transfer out is above its limit by this much.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIFMDeploymentExcessExportMW
        subscript: Q'
        frequency: hourly
        unit: MW
        section: "5.7"
        rulings: [C15]
        requirements: [BRQ-13100]
        role: calculated
        finding: violation
        formula: >-
          BAAHourlyDayAheadNetExportMW for ENERGY + BAAHourlyDayAheadNetExportMW for IRU - BAAHourlyNetExportLimitMW
          WHERE BAAHourlyDayAheadNetExportMW for ENERGY + BAAHourlyDayAheadNetExportMW for IRU >
          BAAHourlyNetExportLimitMW
        operand_filters:
          baa_hourly_day_ahead_net_export_mw: (service = 'ENERGY') or (service = 'IRU')
        family: transfer_checks

  - name: baa_hourly_ruc_excess_export_mw
    description: After RUC, the area's net transfer out is above its limit by this much.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRUCExcessExportMW
        subscript: Q'
        frequency: hourly
        unit: MW
        section: "5.8"
        rulings: [C15]
        requirements: [BRQ-14030, BRQ-13100]
        role: calculated
        finding: violation
        formula: >-
          BAAHourlyDayAheadNetExportMW for ENERGY + BAAHourlyDayAheadNetExportMW for IRU -
          BAAHourlyDayAheadNetExportMW for IRD + BAAHourlyDayAheadNetExportMW for RCU - BAAHourlyNetExportLimitMW
          WHERE BAAHourlyDayAheadNetExportMW for ENERGY + BAAHourlyDayAheadNetExportMW for IRU -
          BAAHourlyDayAheadNetExportMW for IRD + BAAHourlyDayAheadNetExportMW for RCU > BAAHourlyNetExportLimitMW
        operand_filters:
          baa_hourly_day_ahead_net_export_mw: (service = 'ENERGY') or (service = 'IRU') or (service = 'IRD') or (service = 'RCU')
        family: transfer_checks

  - name: baa_hourly_missing_export_limit_input_flag
    description: The net export limit is worked out without the area's load forecast or bids, so it may be wrong.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyMissingExportLimitInputFlag
        subscript: Q'
        frequency: hourly
        unit: flag
        section: "5.7"
        requirements: [BRQ-13100]
        role: calculated
        finding: gap
        formula: 1 WHERE EXISTS(BAAHourlyRSEDemandMW) = 0 OR EXISTS(BAAHourlyRSEEligibleSupplyMW) = 0
        family: transfer_checks

  - name: baa_hourly_ifm_export_while_short_mw
    description: The IFM left the area short, yet it exports this much energy beyond its eligible transfers.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIFMExportWhileShortMW
        subscript: Q'
        frequency: hourly
        unit: MW
        section: "5.7"
        rulings: [C16]
        requirements: [BRQ-13120]
        role: calculated
        finding: violation
        formula: >-
          BAAHourlyDayAheadNetExportMW - MAX(0, -BAAHourlyRSEMovementMW) WHERE BAAHourlyIFMPowerBalanceRelaxationMW >
          0 AND BAAHourlyDayAheadNetExportMW > MAX(0, -BAAHourlyRSEMovementMW)
        operand_filters:
          baa_hourly_day_ahead_net_export_mw: service = 'ENERGY'
          baa_hourly_rse_movement_mw: service = 'ENERGY'
        family: transfer_checks

  - name: baa_hourly_ifm_import_while_long_mw
    description: The IFM left the area in surplus, yet it imports this much energy beyond its eligible transfers.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIFMImportWhileLongMW
        subscript: Q'
        frequency: hourly
        unit: MW
        section: "5.7"
        rulings: [C16]
        requirements: [BRQ-13120]
        role: calculated
        finding: violation
        formula: >-
          -BAAHourlyDayAheadNetExportMW - MAX(0, BAAHourlyRSEMovementMW) WHERE BAAHourlyIFMPowerBalanceRelaxationMW <
          0 AND -BAAHourlyDayAheadNetExportMW > MAX(0, BAAHourlyRSEMovementMW)
        operand_filters:
          baa_hourly_day_ahead_net_export_mw: service = 'ENERGY'
          baa_hourly_rse_movement_mw: service = 'ENERGY'
        family: transfer_checks

  - name: baa_hourly_iru_export_while_short_mw
    description: >-
      The area's requirement of imbalance reserve up was relaxed, yet it exports this much beyond its eligible
      transfers.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIRUExportWhileShortMW
        subscript: Q'
        frequency: hourly
        unit: MW
        section: "5.7"
        rulings: [C16]
        requirements: [BRQ-13130]
        role: calculated
        finding: violation
        formula: >-
          BAAHourlyDayAheadNetExportMW - MAX(0, -BAAHourlyRSEMovementMW) WHERE BAAHourlyIRUHubSurplusMW > 0 AND
          BAAHourlyDayAheadNetExportMW > MAX(0, -BAAHourlyRSEMovementMW)
        operand_filters:
          baa_hourly_day_ahead_net_export_mw: service = 'IRU'
          baa_hourly_rse_movement_mw: service = 'IRU'
        family: transfer_checks

  - name: baa_hourly_ird_export_while_short_mw
    description: >-
      The area's requirement of imbalance reserve down was relaxed, yet it exports this much beyond its eligible
      transfers.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIRDExportWhileShortMW
        subscript: Q'
        frequency: hourly
        unit: MW
        section: "5.7"
        rulings: [C16]
        requirements: [BRQ-13130]
        role: calculated
        finding: violation
        formula: >-
          BAAHourlyDayAheadNetExportMW - MAX(0, -BAAHourlyRSEMovementMW) WHERE BAAHourlyIRDHubSurplusMW > 0 AND
          BAAHourlyDayAheadNetExportMW > MAX(0, -BAAHourlyRSEMovementMW)
        operand_filters:
          baa_hourly_day_ahead_net_export_mw: service = 'IRD'
          baa_hourly_rse_movement_mw: service = 'IRD'
        family: transfer_checks

  - name: baa_hourly_ruc_export_while_short_mw
    description: RUC left the area short, yet it exports this much reliability capacity.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRUCExportWhileShortMW
        subscript: Q'
        frequency: hourly
        unit: MW
        section: "5.7"
        rulings: [C16]
        requirements: [BRQ-13140, BRQ-14020]
        role: calculated
        finding: violation
        formula: >-
          BAAHourlyDayAheadNetExportMW for RCU - BAAHourlyDayAheadNetExportMW for RCD WHERE
          BAAHourlyRUCPowerBalanceRelaxationMW > 0 AND BAAHourlyDayAheadNetExportMW for RCU -
          BAAHourlyDayAheadNetExportMW for RCD > 0
        operand_filters:
          baa_hourly_day_ahead_net_export_mw: (service = 'RCU') or (service = 'RCD')
        family: transfer_checks

  - name: baa_hourly_ruc_import_while_long_mw
    description: RUC left the area in surplus, yet it takes in this much through reliability capacity transfers.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRUCImportWhileLongMW
        subscript: Q'
        frequency: hourly
        unit: MW
        section: "5.7"
        rulings: [C16]
        requirements: [BRQ-13140, BRQ-14020]
        role: calculated
        finding: violation
        formula: >-
          BAAHourlyDayAheadNetExportMW for RCD - BAAHourlyDayAheadNetExportMW for RCU WHERE
          BAAHourlyRUCPowerBalanceRelaxationMW < 0 AND BAAHourlyDayAheadNetExportMW for RCD -
          BAAHourlyDayAheadNetExportMW for RCU > 0
        operand_filters:
          baa_hourly_day_ahead_net_export_mw: (service = 'RCU') or (service = 'RCD')
        family: transfer_checks
