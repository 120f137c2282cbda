anchors:
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}

models:
  - name: baa_hourly_rse_eligible_supply_mw
    description: The most that an area's eligible resources offer, less its eligible exports.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRSEEligibleSupplyMW
        frequency: hourly
        unit: MW
        section: "5.7"
        requirements: [BRQ-13100]
        formula: BAHourlyResourceRSEEligibleMaxMW

  - name: baa_hourly_ineligible_supply_mw
    description: The supply bid in an area that does not count in the sufficiency evaluation.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIneligibleSupplyMW
        frequency: hourly
        unit: MW
        section: "5.7"
        requirements: [BRQ-13100]
        formula: SUM(MAX(0, BAHourlyResourceOfferedMaxMW - BAHourlyResourceRSEEligibleMaxMW))

  - name: baa_hourly_net_export_limit_mw
    description: >-
      The most that an area may send out, net: its countable supply beyond its obligation and margin, but at least its
      eligible transfers out.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyNetExportLimitMW
        frequency: hourly
        unit: MW
        section: "5.7"
        rulings: [C15]
        requirements: [BRQ-13100, BRQ-14030, BRQ-13099]
        formula: >-
          MAX(BAAHourlyRSEEligibleSupplyMW + BAAHourlyConfidenceFactor * BAAHourlyIneligibleSupplyMW -
          BAAHourlyRSENetRequirementMW - BAAHourlyReliabilityMarginMW, -BAAHourlyRSEMovementMW, 0) WHERE
          BAAHourlyNetExportConstraintFlag = 1 AND EDAMNetExportConstraintFlag = 1

  - name: baa_hourly_ifm_base_excess_export_mw
    description: In the IFM's base scenario, the area's net transfer out is above its limit by this much.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIFMBaseExcessExportMW
        frequency: hourly
        unit: MW
        section: "5.7"
        rulings: [C15]
        requirements: [BRQ-13100]
        finding: violation
        formula: >-
          BAAHourlyDayAheadNetExportMW for ENERGY + BAAHourlyDayAheadNetExportMW for IRU -
          BAAHourlyDayAheadNetExportMW for IRD - BAAHourlyNetExportLimitMW WHERE BAAHourlyDayAheadNetExportMW for
          ENERGY + BAAHourlyDayAheadNetExportMW for IRU - BAAHourlyDayAheadNetExportMW for IRD >
          BAAHourlyNetExportLimitMW

  - name: baa_hourly_ifm_deployment_excess_export_mw
    description: With imbalance reserve up deployed, the area's net transfer out is above its limit by this much.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIFMDeploymentExcessExportMW
        frequency: hourly
        unit: MW
        section: "5.7"
        rulings: [C15]
        requirements: [BRQ-13100]
        finding: violation
        formula: >-
          BAAHourlyDayAheadNetExportMW for ENERGY + BAAHourlyDayAheadNetExportMW for IRU - BAAHourlyNetExportLimitMW
          WHERE BAAHourlyDayAheadNetExportMW for ENERGY + BAAHourlyDayAheadNetExportMW for IRU >
          BAAHourlyNetExportLimitMW

  - name: baa_hourly_ruc_excess_export_mw
    description: After RUC, the area's net transfer out is above its limit by this much.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRUCExcessExportMW
        frequency: hourly
        unit: MW
        section: "5.8"
        rulings: [C15]
        requirements: [BRQ-14030, BRQ-13100]
        finding: violation
        formula: >-
          BAAHourlyDayAheadNetExportMW for ENERGY + BAAHourlyDayAheadNetExportMW for IRU -
          BAAHourlyDayAheadNetExportMW for IRD + BAAHourlyDayAheadNetExportMW for RCU - BAAHourlyNetExportLimitMW
          WHERE BAAHourlyDayAheadNetExportMW for ENERGY + BAAHourlyDayAheadNetExportMW for IRU -
          BAAHourlyDayAheadNetExportMW for IRD + BAAHourlyDayAheadNetExportMW for RCU > BAAHourlyNetExportLimitMW

  - name: baa_hourly_missing_export_limit_input_flag
    description: The net export limit is worked out without the area's load forecast or bids, so it may be wrong.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyMissingExportLimitInputFlag
        frequency: hourly
        unit: flag
        section: "5.7"
        requirements: [BRQ-13100]
        finding: gap
        formula: >-
          1 at each BAAHourlyNetExportLimitMW WHERE EXISTS(BAAHourlyRSEDemandMW) = 0 OR
          EXISTS(BAAHourlyRSEEligibleSupplyMW) = 0

  - name: baa_hourly_ifm_export_while_short_mw
    description: The IFM left the area short, yet it exports this much energy beyond its eligible transfers.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIFMExportWhileShortMW
        frequency: hourly
        unit: MW
        section: "5.7"
        rulings: [C16]
        requirements: [BRQ-13120]
        finding: violation
        formula: >-
          BAAHourlyDayAheadNetExportMW - MAX(0, -BAAHourlyRSEMovementMW) WHERE BAAHourlyIFMPowerBalanceRelaxationMW >
          0 AND BAAHourlyDayAheadNetExportMW > MAX(0, -BAAHourlyRSEMovementMW)

  - name: baa_hourly_ifm_import_while_long_mw
    description: The IFM left the area in surplus, yet it imports this much energy beyond its eligible transfers.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIFMImportWhileLongMW
        frequency: hourly
        unit: MW
        section: "5.7"
        rulings: [C16]
        requirements: [BRQ-13120]
        finding: violation
        formula: >-
          -BAAHourlyDayAheadNetExportMW - MAX(0, BAAHourlyRSEMovementMW) WHERE BAAHourlyIFMPowerBalanceRelaxationMW <
          0 AND -BAAHourlyDayAheadNetExportMW > MAX(0, BAAHourlyRSEMovementMW)

  - name: baa_hourly_iru_export_while_short_mw
    description: >-
      The area's requirement of imbalance reserve up was relaxed, yet it exports this much beyond its eligible
      transfers.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIRUExportWhileShortMW
        frequency: hourly
        unit: MW
        section: "5.7"
        rulings: [C16]
        requirements: [BRQ-13130]
        finding: violation
        formula: >-
          BAAHourlyDayAheadNetExportMW - MAX(0, -BAAHourlyRSEMovementMW) WHERE BAAHourlyIRUHubSurplusMW > 0 AND
          BAAHourlyDayAheadNetExportMW > MAX(0, -BAAHourlyRSEMovementMW)

  - name: baa_hourly_ird_export_while_short_mw
    description: >-
      The area's requirement of imbalance reserve down was relaxed, yet it exports this much beyond its eligible
      transfers.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIRDExportWhileShortMW
        frequency: hourly
        unit: MW
        section: "5.7"
        rulings: [C16]
        requirements: [BRQ-13130]
        finding: violation
        formula: >-
          BAAHourlyDayAheadNetExportMW - MAX(0, -BAAHourlyRSEMovementMW) WHERE BAAHourlyIRDHubSurplusMW > 0 AND
          BAAHourlyDayAheadNetExportMW > MAX(0, -BAAHourlyRSEMovementMW)

  - name: baa_hourly_ruc_export_while_short_mw
    description: RUC left the area short, yet it exports this much reliability capacity.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRUCExportWhileShortMW
        frequency: hourly
        unit: MW
        section: "5.7"
        rulings: [C16]
        requirements: [BRQ-13140, BRQ-14020]
        finding: violation
        formula: >-
          BAAHourlyDayAheadNetExportMW for RCU - BAAHourlyDayAheadNetExportMW for RCD WHERE
          BAAHourlyRUCPowerBalanceRelaxationMW > 0 AND BAAHourlyDayAheadNetExportMW for RCU -
          BAAHourlyDayAheadNetExportMW for RCD > 0

  - name: baa_hourly_ruc_import_while_long_mw
    description: RUC left the area in surplus, yet it takes in this much through reliability capacity transfers.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRUCImportWhileLongMW
        frequency: hourly
        unit: MW
        section: "5.7"
        rulings: [C16]
        requirements: [BRQ-13140, BRQ-14020]
        finding: violation
        formula: >-
          BAAHourlyDayAheadNetExportMW for RCD - BAAHourlyDayAheadNetExportMW for RCU WHERE
          BAAHourlyRUCPowerBalanceRelaxationMW < 0 AND BAAHourlyDayAheadNetExportMW for RCD -
          BAAHourlyDayAheadNetExportMW for RCU > 0
