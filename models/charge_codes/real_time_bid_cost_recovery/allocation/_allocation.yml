anchors:
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}

models:
  - name: baa_hourly_rc_net_transfer_mw
    description: An area's net transfer in of reliability capacity up, less that of reliability capacity down.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRCNetTransferMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19295]
        formula: BAHourlyTSRRCUTransferMW - BAHourlyTSRRCDTransferMW
        market_wide: true

  - name: baa_daily_ruc_bcr_netting_ratio
    description: >-
      An area's RUC uplift after it is netted against real-time uplift, as a share of what it was before.
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAADailyRUCBCRNettingRatio
        frequency: daily
        unit: ratio
        section: "5.13"
        rulings: [E31]
        requirements: [BRQ-19294]
        formula: >-
          MAX(0, MIN(BAHourlyResourceRUCShortfallAmount, BADailyResourceRUCUpliftAmount +
          BADailyResourceRTMUpliftAmount)) / BADailyResourceRUCUpliftAmount, counting only the resources that are
          paid uplift
        market_wide: true

  - name: baa_hourly_ruc_bcr_amount
    description: An area's RUC uplift, after it is netted against its real-time uplift.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRUCBCRAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [E31]
        requirements: [BRQ-19295]
        formula: BAHourlyResourceRUCUpliftAmount * BAADailyRUCBCRNettingRatio at each BAAMarketAreaFlag
        market_wide: true

  - name: hourly_ruc_transfer_in_quantity
    description: >-
      The net transfers of all importing areas, which share the RUC bid cost recovery of exporting ones.
    columns: [*trading_hour, *value]
    config:
      meta:
        determinant: HourlyRUCTransferInQuantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        requirements: [BRQ-19295]
        formula: SUM(MAX(BAAHourlyRCNetTransferMW, 0))
        market_wide: true

  - name: baa_hourly_ruc_bcr_adjustment_amount
    description: The part of an area's RUC bid cost recovery that served its net transfer out.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRUCBCRAdjustmentAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [E32]
        requirements: [BRQ-19295]
        formula: >-
          IF HourlyRUCTransferInQuantity > 0 THEN BAAHourlyRUCBCRAmount * (MAX(0, -BAAHourlyRCNetTransferMW)) /
          (MAX(0, -BAAHourlyRCNetTransferMW) + BAAHourlyMeasuredDemandQuantity) ELSE 0
        market_wide: true

  - name: hourly_ruc_bcr_adjustment_amount
    description: All RUC bid cost recovery that served transfers.
    columns: [*trading_hour, *value]
    config:
      meta:
        determinant: HourlyRUCBCRAdjustmentAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19295]
        formula: SUM(BAAHourlyRUCBCRAdjustmentAmount)
        market_wide: true

  - name: baa_hourly_ruc_bcr_distribution_amount
    description: An importing area's part of the exporting areas' RUC bid cost recovery.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRUCBCRDistributionAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [E32]
        requirements: [BRQ-19295]
        formula: HourlyRUCBCRAdjustmentAmount * (MAX(0, BAAHourlyRCNetTransferMW)) / HourlyRUCTransferInQuantity
        market_wide: true

  - name: baa_hourly_ruc_net_bcr_amount
    description: The RUC bid cost recovery that an area bears.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRUCNetBCRAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19295]
        formula: BAAHourlyRUCBCRAmount - BAAHourlyRUCBCRAdjustmentAmount + BAAHourlyRUCBCRDistributionAmount
        market_wide: true

  - name: ba_hourly_ruc_bcr_tier1_quantity
    description: Under-scheduled load and net virtual supply. The ISO's area only.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyRUCBCRTier1Quantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        requirements: [BRQ-19295]
        formula: BAHourlyRCUTier1Quantity WHERE baa = 'CISO'
        operand_filters:
          ba_hourly_rcu_tier1_quantity: baa = 'CISO'

  - name: baa_hourly_ruc_bcr_tier1_quantity
    description: An area's quantities that bear RUC bid cost recovery first.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRUCBCRTier1Quantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        rulings: [D10]
        requirements: [BRQ-19295]
        formula: BAHourlyRUCBCRTier1Quantity at each BAAMarketAreaFlag
        market_wide: true

  - name: baa_hourly_ruc_bcr_tier1_rate
    description: "The tier 1 rate for RUC bid cost recovery: never more than its average cost."
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRUCBCRTier1Rate
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        rulings: [D10]
        requirements: [BRQ-19295]
        formula: BAAHourlyRUCNetBCRAmount / (MAX(BAAHourlyRUCBCRTier1Quantity, BAAHourlyRCUProcuredMW))
        market_wide: true

  - name: baa_hourly_ruc_bcr_tier2_amount
    description: What tier 1 leaves of an area's cost of RUC bid cost recovery.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRUCBCRTier2Amount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D10]
        requirements: [BRQ-19295]
        formula: BAAHourlyRUCNetBCRAmount - BAAHourlyRUCBCRTier1Rate * BAAHourlyRUCBCRTier1Quantity
        market_wide: true

  - name: ba_daily_ruc_bcr_tier1_allocation_amount
    description: A coordinator's tier 1 share of the cost of RUC bid cost recovery.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyRUCBCRTier1AllocationAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D10]
        requirements: [BRQ-19295]
        formula: SUM(BAHourlyRUCBCRTier1Quantity * BAAHourlyRUCBCRTier1Rate)
        charge_code: RUC_BCR_ALLOCATION

  - name: ba_daily_ruc_bcr_tier2_allocation_amount
    description: A coordinator's tier 2 share of the cost of RUC bid cost recovery.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyRUCBCRTier2AllocationAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D10]
        requirements: [BRQ-19295]
        formula: SUM(BAHourlyMeteredDemandAllocationRatio * BAAHourlyRUCBCRTier2Amount)
        charge_code: RUC_BCR_ALLOCATION

  - name: baa_hourly_real_time_net_transfer_quantity
    description: An area's net real-time transfer in of the hour.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRealTimeNetTransferQuantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        requirements: [BRQ-19294]
        formula: SUM(BAA15MRealTimeNetTransferQuantity)
        market_wide: true

  - name: baa_daily_rtm_bcr_netting_ratio
    description: >-
      An area's real-time uplift after it is netted against RUC uplift, as a share of what it was before.
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAADailyRTMBCRNettingRatio
        frequency: daily
        unit: ratio
        section: "5.13"
        rulings: [E31]
        requirements: [BRQ-19294]
        formula: >-
          MAX(0, MIN(BAHourlyResourceRTMShortfallAmount, BADailyResourceRTMUpliftAmount +
          BADailyResourceRUCUpliftAmount)) / BADailyResourceRTMUpliftAmount, counting only the resources that are
          paid uplift
        market_wide: true

  - name: baa_hourly_rtm_bcr_amount
    description: An area's real-time uplift, after it is netted against its RUC uplift.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRTMBCRAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [E31]
        requirements: [BRQ-19294, RTE-12]
        formula: BAHourlyResourceRTMUpliftAmount * BAADailyRTMBCRNettingRatio at each BAAMarketAreaFlag
        market_wide: true

  - name: hourly_rtm_transfer_in_quantity
    description: The net real-time transfers of all areas that import over the hour. No charge reads it.
    columns: [*trading_hour, *value]
    config:
      meta:
        determinant: HourlyRTMTransferInQuantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        requirements: [BRQ-19294]
        formula: SUM(MAX(BAAHourlyRealTimeNetTransferQuantity, 0))
        market_wide: true

  - name: baa_5m_rtm_bcr_adjustment_amount
    description: The part of an interval's twelfth of an area's real-time uplift that served its net transfer out.
    columns: [*baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAA5MRTMBCRAdjustmentAmount
        frequency: 5min
        unit: $
        section: "5.13"
        rulings: [E33, E34]
        requirements: [BRQ-19294, RTE-12]
        market_wide: true
        formula: >-
          IF TotalEIMTransferInQuantity = 0 THEN 0 ELSE IF BA5MEstimatedDemandQuantity = 0 THEN
          BAAHourlyRTMBCRAmount / 12 * BAAEIMTransferOutPercentage ELSE BAAHourlyRTMBCRAmount / 12 *
          BAATotalEIMTransferOutQuantity / (BAATotalEIMTransferOutQuantity + BAATotalGrossMDQuantity +
          ABS(BA5MEstimatedDemandQuantity))

  - name: market_5m_rtm_bcr_adjustment_amount
    description: All of an interval's real-time uplift that served transfers.
    columns: [*trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: Market5MRTMBCRAdjustmentAmount
        frequency: 5min
        unit: $
        section: "5.13"
        requirements: [BRQ-19294, RTE-12]
        market_wide: true
        formula: SUM(BAA5MRTMBCRAdjustmentAmount)

  - name: baa_hourly_rtm_bcr_adjustment_amount
    description: The part of an area's real-time bid cost recovery that served its net transfer out.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRTMBCRAdjustmentAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [E33]
        requirements: [BRQ-19294, RTE-12]
        formula: SUM(BAA5MRTMBCRAdjustmentAmount)
        market_wide: true

  - name: hourly_rtm_bcr_adjustment_amount
    description: All real-time bid cost recovery that served transfers.
    columns: [*trading_hour, *value]
    config:
      meta:
        determinant: HourlyRTMBCRAdjustmentAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19294, RTE-12]
        formula: SUM(BAAHourlyRTMBCRAdjustmentAmount)
        market_wide: true

  - name: baa_hourly_rtm_bcr_distribution_amount
    description: An importing area's part of the exporting areas' real-time bid cost recovery.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRTMBCRDistributionAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [E33]
        requirements: [BRQ-19294, RTE-12]
        formula: SUM(Market5MRTMBCRAdjustmentAmount * BAAEIMTransferInPercentage)
        market_wide: true

  - name: baa_hourly_rtm_net_bcr_amount
    description: The real-time bid cost recovery that an area bears.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyRTMNetBCRAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19294, RTE-12]
        formula: BAAHourlyRTMBCRAmount - BAAHourlyRTMBCRAdjustmentAmount + BAAHourlyRTMBCRDistributionAmount
        market_wide: true

  - name: ba_daily_rtm_bcr_allocation_amount
    description: A coordinator's share of the real-time bid cost recovery that its area bears.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyRTMBCRAllocationAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D1]
        requirements: [BRQ-19294]
        formula: SUM(BAHourlyMeasuredDemandAllocationRatio * BAAHourlyRTMNetBCRAmount)
        charge_code: RTM_BCR_ALLOCATION
