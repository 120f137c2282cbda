anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &Q_-hourly
    [*baa, *trading_hour, *value]
  - &market-hourly
    [*trading_hour, *value]
  - &BQ_-hourly
    [*business_associate, *baa, *trading_hour, *value]
  - &BQ_-daily
    [*business_associate, *baa, *value]

models:
  - name: baa_hourly_rc_net_transfer_mw
    description: An area's net transfer in of reliability capacity up, less that of reliability capacity down.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRCNetTransferMW
        subscript: Q'
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19295]
        role: calculated
        formula: BAHourlyTSRRCUTransferMW - BAHourlyTSRRCDTransferMW
        market_wide: true
        family: real_time_bid_cost_recovery

  - name: baa_hourly_ruc_bcr_amount
    description: RUC bid cost recovery paid to an area's resources.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRUCBCRAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19295]
        role: calculated
        formula: BAHourlyResourceRUCUpliftAmount
        market_wide: true
        family: real_time_bid_cost_recovery

  - name: hourly_ruc_transfer_in_quantity
    description: >-
      The net transfers of all importing areas, which share the RUC bid cost recovery of exporting ones.
    columns: *market-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: HourlyRUCTransferInQuantity
        subscript: ""
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19295]
        role: calculated
        formula: SUM(MAX(BAAHourlyRCNetTransferMW, 0))
        market_wide: true
        family: real_time_bid_cost_recovery

  - name: baa_hourly_ruc_bcr_adjustment_amount
    description: The part of an area's RUC bid cost recovery that served its net transfer out.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRUCBCRAdjustmentAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E11]
        requirements: [BRQ-19295]
        role: calculated
        formula: >-
          IF HourlyRUCTransferInQuantity > 0 THEN BAAHourlyRUCBCRAmount * (MAX(0, -BAAHourlyRCNetTransferMW)) /
          (MAX(0, -BAAHourlyRCNetTransferMW) + BAAHourlyMeasuredDemandQuantity) ELSE 0
        market_wide: true
        family: real_time_bid_cost_recovery

  - name: hourly_ruc_bcr_adjustment_amount
    description: All RUC bid cost recovery that served transfers.
    columns: *market-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: HourlyRUCBCRAdjustmentAmount
        subscript: ""
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19295]
        role: calculated
        formula: SUM(BAAHourlyRUCBCRAdjustmentAmount)
        market_wide: true
        family: real_time_bid_cost_recovery

  - name: baa_hourly_ruc_bcr_distribution_amount
    description: An importing area's part of the exporting areas' RUC bid cost recovery.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRUCBCRDistributionAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E11]
        requirements: [BRQ-19295]
        role: calculated
        formula: HourlyRUCBCRAdjustmentAmount * (MAX(0, BAAHourlyRCNetTransferMW)) / HourlyRUCTransferInQuantity
        market_wide: true
        family: real_time_bid_cost_recovery

  - name: baa_hourly_ruc_net_bcr_amount
    description: The RUC bid cost recovery that an area bears.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRUCNetBCRAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19295]
        role: calculated
        formula: BAAHourlyRUCBCRAmount - BAAHourlyRUCBCRAdjustmentAmount + BAAHourlyRUCBCRDistributionAmount
        market_wide: true
        family: real_time_bid_cost_recovery

  - name: ba_hourly_ruc_bcr_tier1_quantity
    description: Under-scheduled load and net virtual supply. The ISO's area only.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyRUCBCRTier1Quantity
        subscript: B Q'
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19295]
        role: calculated
        formula: BAHourlyRCUTier1Quantity WHERE baa = 'CISO'
        operand_filters:
          ba_hourly_rcu_tier1_quantity: baa = 'CISO'
        family: real_time_bid_cost_recovery

  - name: baa_hourly_ruc_bcr_tier1_quantity
    description: An area's quantities that bear RUC bid cost recovery first.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRUCBCRTier1Quantity
        subscript: Q'
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [D10, E11]
        requirements: [BRQ-19295]
        role: calculated
        formula: BAHourlyRUCBCRTier1Quantity
        market_wide: true
        family: real_time_bid_cost_recovery

  - name: baa_hourly_ruc_bcr_tier1_rate
    description: "The tier 1 rate for RUC bid cost recovery: never more than its average cost."
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRUCBCRTier1Rate
        subscript: Q'
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [D10, E11]
        requirements: [BRQ-19295]
        role: calculated
        formula: BAAHourlyRUCNetBCRAmount / (MAX(BAAHourlyRUCBCRTier1Quantity, BAAHourlyRCUProcuredMW))
        market_wide: true
        family: real_time_bid_cost_recovery

  - name: baa_hourly_ruc_bcr_tier2_amount
    description: What tier 1 leaves of an area's cost of RUC bid cost recovery.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRUCBCRTier2Amount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D10, E11]
        requirements: [BRQ-19295]
        role: calculated
        formula: BAAHourlyRUCNetBCRAmount - BAAHourlyRUCBCRTier1Rate * BAAHourlyRUCBCRTier1Quantity
        market_wide: true
        family: real_time_bid_cost_recovery

  - name: ba_daily_ruc_bcr_tier1_allocation_amount
    description: A coordinator's tier 1 share of the cost of RUC bid cost recovery.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyRUCBCRTier1AllocationAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D10, E11]
        requirements: [BRQ-19295]
        role: calculated
        formula: SUM(BAHourlyRUCBCRTier1Quantity * BAAHourlyRUCBCRTier1Rate)
        charge_code: RUC_BCR_ALLOCATION
        family: real_time_bid_cost_recovery

  - name: ba_daily_ruc_bcr_tier2_allocation_amount
    description: A coordinator's tier 2 share of the cost of RUC bid cost recovery.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyRUCBCRTier2AllocationAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D10, E11]
        requirements: [BRQ-19295]
        role: calculated
        formula: SUM(BAHourlyMeteredDemandAllocationRatio * BAAHourlyRUCBCRTier2Amount)
        charge_code: RUC_BCR_ALLOCATION
        family: real_time_bid_cost_recovery

  - name: baa_hourly_real_time_net_transfer_quantity
    description: An area's net real-time transfer in of the hour.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRealTimeNetTransferQuantity
        subscript: Q'
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19294]
        role: calculated
        formula: SUM(BAA15MRealTimeNetTransferQuantity)
        market_wide: true
        family: real_time_bid_cost_recovery

  - name: baa_hourly_rtm_bcr_amount
    description: real-time bid cost recovery paid to an area's resources.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRTMBCRAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19294, RTE-12]
        role: calculated
        formula: BAHourlyResourceRTMUpliftAmount
        market_wide: true
        family: real_time_bid_cost_recovery

  - name: hourly_rtm_transfer_in_quantity
    description: >-
      The net transfers of all importing areas, which share the real-time bid cost recovery of exporting ones.
    columns: *market-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: HourlyRTMTransferInQuantity
        subscript: ""
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19294, RTE-12]
        role: calculated
        formula: SUM(MAX(BAAHourlyRealTimeNetTransferQuantity, 0))
        market_wide: true
        family: real_time_bid_cost_recovery

  - name: baa_hourly_rtm_bcr_adjustment_amount
    description: The part of an area's real-time bid cost recovery that served its net transfer out.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRTMBCRAdjustmentAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E11]
        requirements: [BRQ-19294, RTE-12]
        role: calculated
        formula: >-
          IF HourlyRTMTransferInQuantity > 0 THEN BAAHourlyRTMBCRAmount * (MAX(0,
          -BAAHourlyRealTimeNetTransferQuantity)) / (MAX(0, -BAAHourlyRealTimeNetTransferQuantity) +
          BAAHourlyMeasuredDemandQuantity) ELSE 0
        market_wide: true
        family: real_time_bid_cost_recovery

  - name: hourly_rtm_bcr_adjustment_amount
    description: All real-time bid cost recovery that served transfers.
    columns: *market-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: HourlyRTMBCRAdjustmentAmount
        subscript: ""
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19294, RTE-12]
        role: calculated
        formula: SUM(BAAHourlyRTMBCRAdjustmentAmount)
        market_wide: true
        family: real_time_bid_cost_recovery

  - name: baa_hourly_rtm_bcr_distribution_amount
    description: An importing area's part of the exporting areas' real-time bid cost recovery.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRTMBCRDistributionAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E11]
        requirements: [BRQ-19294, RTE-12]
        role: calculated
        formula: >-
          HourlyRTMBCRAdjustmentAmount * (MAX(0, BAAHourlyRealTimeNetTransferQuantity)) /
          HourlyRTMTransferInQuantity
        market_wide: true
        family: real_time_bid_cost_recovery

  - name: baa_hourly_rtm_net_bcr_amount
    description: The real-time bid cost recovery that an area bears.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRTMNetBCRAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19294, RTE-12]
        role: calculated
        formula: BAAHourlyRTMBCRAmount - BAAHourlyRTMBCRAdjustmentAmount + BAAHourlyRTMBCRDistributionAmount
        market_wide: true
        family: real_time_bid_cost_recovery

  - name: ba_daily_rtm_bcr_allocation_amount
    description: A coordinator's share of the real-time bid cost recovery that its area bears.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyRTMBCRAllocationAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D1, E11]
        requirements: [BRQ-19294]
        role: calculated
        formula: SUM(BAHourlyMeasuredDemandAllocationRatio * BAAHourlyRTMNetBCRAmount)
        charge_code: RTM_BCR_ALLOCATION
        family: real_time_bid_cost_recovery
