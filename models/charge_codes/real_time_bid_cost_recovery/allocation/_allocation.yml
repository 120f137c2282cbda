anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &Q_-hourly
    [*baa, *trading_hour, *value]
  - &market-hourly
    [*trading_hour, *value]
  - &BQ_-hourly
    [*business_associate, *baa, *trading_hour, *value]
  - &BQ_-daily
    [*business_associate, *baa, *value]
  - &Q_-daily
    [*baa, *value]
  - &Q_-5min
    [*baa, *trading_hour, *trading_interval, *value]
  - &market-5min
    [*trading_hour, *trading_interval, *value]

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

  - name: baa_daily_ruc_bcr_netting_ratio
    description: >-
      An area's RUC uplift after it is netted against real-time uplift, as a share of what it was before.
    columns: *Q_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAADailyRUCBCRNettingRatio
        subscript: Q'
        frequency: daily
        unit: ratio
        section: "5.13"
        named_by: tieout
        rulings: [E31]
        requirements: [BRQ-19294]
        role: calculated
        formula: >-
          MAX(0, MIN(BAHourlyResourceRUCShortfallAmount, BADailyResourceRUCUpliftAmount +
          BADailyResourceRTMUpliftAmount)) / BADailyResourceRUCUpliftAmount, counting only the resources that are
          paid uplift
        market_wide: true
        family: real_time_bid_cost_recovery

  - name: baa_hourly_ruc_bcr_amount
    description: An area's RUC uplift, after it is netted against its real-time uplift.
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
        rulings: [E31]
        requirements: [BRQ-19295]
        role: calculated
        formula: BAHourlyResourceRUCUpliftAmount * BAADailyRUCBCRNettingRatio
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
        rulings: [E32]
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
        rulings: [E32]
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
        rulings: [D10]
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
        rulings: [D10]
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
        rulings: [D10]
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
        rulings: [D10]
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
        rulings: [D10]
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

  - name: baa_daily_rtm_bcr_netting_ratio
    description: >-
      An area's real-time uplift after it is netted against RUC uplift, as a share of what it was before.
    columns: *Q_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAADailyRTMBCRNettingRatio
        subscript: Q'
        frequency: daily
        unit: ratio
        section: "5.13"
        named_by: tieout
        rulings: [E31]
        requirements: [BRQ-19294]
        role: calculated
        formula: >-
          MAX(0, MIN(BAHourlyResourceRTMShortfallAmount, BADailyResourceRTMUpliftAmount +
          BADailyResourceRUCUpliftAmount)) / BADailyResourceRTMUpliftAmount, counting only the resources that are
          paid uplift
        market_wide: true
        family: real_time_bid_cost_recovery

  - name: baa_hourly_rtm_bcr_amount
    description: An area's real-time uplift, after it is netted against its RUC uplift.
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
        rulings: [E31]
        requirements: [BRQ-19294, RTE-12]
        role: calculated
        formula: BAHourlyResourceRTMUpliftAmount * BAADailyRTMBCRNettingRatio
        market_wide: true
        family: real_time_bid_cost_recovery

  - name: hourly_rtm_transfer_in_quantity
    description: The net real-time transfers of all areas that import over the hour. No charge reads it.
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
        requirements: [BRQ-19294]
        role: calculated
        formula: SUM(MAX(BAAHourlyRealTimeNetTransferQuantity, 0))
        market_wide: true
        family: real_time_bid_cost_recovery

  - name: baa_5m_rtm_bcr_adjustment_amount
    description: The part of an interval's twelfth of an area's real-time uplift that served its net transfer out.
    columns: *Q_-5min
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MRTMBCRAdjustmentAmount
        subscript: Q'
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E33, E34]
        requirements: [BRQ-19294, RTE-12]
        role: calculated
        market_wide: true
        formula: >-
          IF TotalEIMTransferInQuantity = 0 THEN 0 ELSE IF BA5MEstimatedDemandQuantity = 0 THEN
          BAAHourlyRTMBCRAmount / 12 * BAAEIMTransferOutPercentage ELSE BAAHourlyRTMBCRAmount / 12 *
          BAATotalEIMTransferOutQuantity / (BAATotalEIMTransferOutQuantity + BAATotalGrossMDQuantity +
          ABS(BA5MEstimatedDemandQuantity))
        family: real_time_bid_cost_recovery

  - name: market_5m_rtm_bcr_adjustment_amount
    description: All of an interval's real-time uplift that served transfers.
    columns: *market-5min
    config:
      meta:
        <<: *edam_requirements
        determinant: Market5MRTMBCRAdjustmentAmount
        subscript: ""
        frequency: 5min
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19294, RTE-12]
        role: calculated
        market_wide: true
        formula: SUM(BAA5MRTMBCRAdjustmentAmount)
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
        rulings: [E33]
        requirements: [BRQ-19294, RTE-12]
        role: calculated
        formula: SUM(BAA5MRTMBCRAdjustmentAmount)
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
        rulings: [E33]
        requirements: [BRQ-19294, RTE-12]
        role: calculated
        formula: SUM(Market5MRTMBCRAdjustmentAmount * BAAEIMTransferInPercentage)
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
        rulings: [D1]
        requirements: [BRQ-19294]
        role: calculated
        formula: SUM(BAHourlyMeasuredDemandAllocationRatio * BAAHourlyRTMNetBCRAmount)
        charge_code: RTM_BCR_ALLOCATION
        family: real_time_bid_cost_recovery
