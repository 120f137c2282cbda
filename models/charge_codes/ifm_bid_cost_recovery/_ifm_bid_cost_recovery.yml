anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &bid_segment {name: bid_segment, description: "{{ doc('bid_segment') }}"}
  - &BrtQ_-hourly
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
  - &BrtQ_-daily
    [*business_associate, *resource, *resource_type, *baa, *value]
  - &BQ_-daily
    [*business_associate, *baa, *value]
  - &BQ_-hourly
    [*business_associate, *baa, *trading_hour, *value]
  - &Q_-hourly
    [*baa, *trading_hour, *value]
  - &market-hourly
    [*trading_hour, *value]
  - &BrtQ_b-hourly
    [*business_associate, *resource, *resource_type, *baa, *bid_segment, *trading_hour, *value]

models:
  - name: ba_hourly_resource_ifm_segment_quantity
    description: >-
      A resource's day-ahead energy by bid segment, outside exempt intervals. Pumping and load have a blank
      segment.
    columns: *BrtQ_b-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceIFMSegmentQuantity
        subscript: B r t Q' b
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [D42, D43]
        requirements: [BRQ-19090]
        role: calculated
        formula: >-
          SUM((DAGenSchedule + DAImportSchedule + DAExportSchedule + DAPumpingEnergy) * (1 -
          ResourceWholesaleExemptionFlag)) + SUM(DALoadSchedule)
        operand_filters:
          da_gen_schedule: resource_type = 'GEN'
          da_import_schedule: resource_type = 'ITIE'
          da_export_schedule: resource_type = 'ETIE'
          da_pumping_energy: resource_type = 'GEN'
          da_load_schedule: resource_type = 'LOAD'
        family: ifm_bid_cost_recovery

  - name: ba_hourly_resource_ifm_self_scheduled_quantity
    description: >-
      Day-ahead energy without a bid price. The lowest such segment of an hour with a minimum load cost is minimum
      load instead, and has the value 0.
    columns: *BrtQ_b-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceIFMSelfScheduledQuantity
        subscript: B r t Q' b
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [D39, D40, D42]
        requirements: [BRQ-19090]
        role: calculated
        formula: >-
          BAHourlyResourceIFMSegmentQuantity for each segment without a BAHourlyResourceIFMEnergyBidPrice, except
          the lowest where BAHourlyResourceIFMMinimumLoadCostAmount <> 0
        operand_filters:
          ba_hourly_resource_ifm_segment_quantity: value <> 0
        family: ifm_bid_cost_recovery

  - name: ba_hourly_resource_ifm_energy_bid_cost_amount
    description: A resource's day-ahead energy at the prices that it bid.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceIFMEnergyBidCostAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D12, D43]
        requirements: [BRQ-19090]
        role: calculated
        formula: SUM(BAHourlyResourceIFMSegmentQuantity * BAHourlyResourceIFMEnergyBidPrice)
        family: ifm_bid_cost_recovery

  - name: ba_hourly_resource_ifm_as_bid_cost_amount
    description: A resource's ancillary awards at the price that it bid.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceIFMASBidCostAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19090]
        role: calculated
        formula: SUM(BAHourlyResourceDayAheadASAwardMW * BAHourlyResourceIFMASBidPrice)
        operand_filters:
          ba_hourly_resource_ifm_as_bid_price: baa = 'CISO'
        family: ifm_bid_cost_recovery

  - name: ba_hourly_resource_ifm_ghg_bid_cost_amount
    description: A resource's GHG attribution at the price that it bid.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceIFMGHGBidCostAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19090]
        role: calculated
        formula: SUM(BAHourlyResourceDayAheadGHGAttributionMW * BAHourlyResourceIFMGHGBidPrice)
        family: ifm_bid_cost_recovery

  - name: ba_hourly_resource_ifm_iru_bid_cost_amount
    description: A resource's imbalance reserve up at the price that it bid.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceIFMIRUBidCostAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19090]
        role: calculated
        formula: BAHourlyResIRUScheduleQuantity * BAHourlyResourceIFMIRUBidPrice
        family: ifm_bid_cost_recovery

  - name: ba_hourly_resource_ifm_ird_bid_cost_amount
    description: A resource's imbalance reserve down at the price that it bid.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceIFMIRDBidCostAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19090]
        role: calculated
        formula: BAHourlyResIRDScheduleQuantity * BAHourlyResourceIFMIRDBidPrice
        family: ifm_bid_cost_recovery

  - name: ba_hourly_resource_ifm_cost_amount
    description: All of a resource's IFM costs.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceIFMCostAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19090]
        role: calculated
        formula: >-
          BAHourlyResourceIFMStartUpCostAmount + BAHourlyResourceIFMMinimumLoadCostAmount +
          BAHourlyResourceIFMTransitionCostAmount + BAHourlyResourceIFMEnergyBidCostAmount +
          BAHourlyResourceIFMASBidCostAmount + BAHourlyResourceIFMGHGBidCostAmount +
          BAHourlyResourceIFMIRUBidCostAmount + BAHourlyResourceIFMIRDBidCostAmount
        family: ifm_bid_cost_recovery

  - name: ba_hourly_resource_ifm_energy_revenue_amount
    description: What a resource's day-ahead energy earns, leaving out each self-scheduled segment that is charged.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceIFMEnergyRevenueAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D39, D43]
        requirements: [BRQ-19090]
        role: calculated
        formula: >-
          SUM(BAHourlyResourceIFMSegmentQuantity * BAHourlyResourceDayAheadAppliedLMP - MIN(0,
          BAHourlyResourceIFMSelfScheduledQuantity * BAHourlyResourceDayAheadAppliedLMP))
        family: ifm_bid_cost_recovery

  - name: ba_hourly_resource_ifm_revenue_amount
    description: The IFM revenue that counts against a resource's costs, as a positive number.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceIFMRevenueAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D12]
        requirements: [BRQ-19090]
        role: calculated
        formula: >-
          BAHourlyResourceIFMEnergyRevenueAmount - (BAHourlyResourceDayAheadGHGAmount +
          BAHourlyResourceDayAheadASAmount + BAHourlyResourceIRUAmount + BAHourlyResourceIRDAmount)
        family: ifm_bid_cost_recovery

  - name: ba_hourly_resource_ifm_shortfall_amount
    description: Cost less revenue in an hour of a commitment period. A surplus is negative.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceIFMShortfallAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D12]
        requirements: [BRQ-19090]
        role: calculated
        formula: >-
          BAHourlyResourceIFMCommitmentFlag * (BAHourlyResourceIFMCostAmount - BAHourlyResourceIFMRevenueAmount)
        family: ifm_bid_cost_recovery

  - name: ba_daily_resource_ifm_uplift_amount
    description: What a resource's IFM revenue of the day leaves of its costs.
    columns: *BrtQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyResourceIFMUpliftAmount
        subscript: B r t Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D12]
        requirements: [BRQ-19090]
        role: calculated
        formula: MAX(0, BAHourlyResourceIFMShortfallAmount)
        family: ifm_bid_cost_recovery

  - name: ba_daily_resource_ifm_gross_shortfall_amount
    description: A resource's shortfalls in the hours that have one.
    columns: *BrtQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyResourceIFMGrossShortfallAmount
        subscript: B r t Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19100]
        role: calculated
        formula: SUM(MAX(0, BAHourlyResourceIFMShortfallAmount))
        family: ifm_bid_cost_recovery

  - name: ba_hourly_resource_ifm_uplift_amount
    description: The day's uplift, spread over the hours in proportion to their shortfalls.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceIFMUpliftAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D44]
        requirements: [BRQ-19100]
        role: calculated
        formula: >-
          BADailyResourceIFMUpliftAmount * (MAX(0, BAHourlyResourceIFMShortfallAmount)) /
          BADailyResourceIFMGrossShortfallAmount
        family: ifm_bid_cost_recovery

  - name: ba_daily_ifm_bcr_amount
    description: A coordinator's IFM bid cost recovery payments.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyIFMBCRAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19090]
        role: calculated
        formula: SUM(-BADailyResourceIFMUpliftAmount)
        charge_code: IFM_BCR
        family: ifm_bid_cost_recovery

  - name: ba_hourly_ifm_demand_quantity
    description: A coordinator's day-ahead load, exports and virtual demand, as a positive number.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyIFMDemandQuantity
        subscript: B Q'
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19100]
        role: calculated
        formula: -BAHourlyResourceDayAheadQuantity + ABS(BAHourlyDAVirtualDemandAwardQuantity)
        operand_filters:
          ba_hourly_resource_day_ahead_quantity: resource_type in ('LOAD', 'ETIE')
        family: ifm_bid_cost_recovery

  - name: baa_hourly_ifm_demand_quantity
    description: An area's day-ahead load, exports and virtual demand.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIFMDemandQuantity
        subscript: Q'
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19100]
        role: calculated
        formula: SUM(BAHourlyIFMDemandQuantity)
        market_wide: true
        family: ifm_bid_cost_recovery

  - name: baa_hourly_ifm_bcr_amount
    description: IFM bid cost recovery paid to an area's resources.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIFMBCRAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19100]
        role: calculated
        formula: BAHourlyResourceIFMUpliftAmount
        market_wide: true
        family: ifm_bid_cost_recovery

  - name: hourly_ifm_transfer_in_quantity
    description: >-
      The net transfers of all importing areas, which share the IFM bid cost recovery of exporting ones.
    columns: *market-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: HourlyIFMTransferInQuantity
        subscript: ""
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19100]
        role: calculated
        formula: SUM(MAX(BAAHourlyDayAheadNetTransferQuantity, 0))
        market_wide: true
        family: ifm_bid_cost_recovery

  - name: baa_hourly_ifm_bcr_adjustment_amount
    description: The part of an area's IFM bid cost recovery that served its net transfer out.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIFMBCRAdjustmentAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D45]
        requirements: [BRQ-19100]
        role: calculated
        formula: >-
          IF HourlyIFMTransferInQuantity > 0 THEN BAAHourlyIFMBCRAmount * (MAX(0,
          -BAAHourlyDayAheadNetTransferQuantity)) / (MAX(0, -BAAHourlyDayAheadNetTransferQuantity) +
          BAAHourlyIFMDemandQuantity) ELSE 0
        market_wide: true
        family: ifm_bid_cost_recovery

  - name: hourly_ifm_bcr_adjustment_amount
    description: All IFM bid cost recovery that served transfers.
    columns: *market-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: HourlyIFMBCRAdjustmentAmount
        subscript: ""
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19100]
        role: calculated
        formula: SUM(BAAHourlyIFMBCRAdjustmentAmount)
        market_wide: true
        family: ifm_bid_cost_recovery

  - name: baa_hourly_ifm_bcr_distribution_amount
    description: An importing area's part of the exporting areas' IFM bid cost recovery.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIFMBCRDistributionAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D45]
        requirements: [BRQ-19100]
        role: calculated
        formula: >-
          HourlyIFMBCRAdjustmentAmount * (MAX(0, BAAHourlyDayAheadNetTransferQuantity)) /
          HourlyIFMTransferInQuantity
        market_wide: true
        family: ifm_bid_cost_recovery

  - name: baa_hourly_ifm_net_bcr_amount
    description: The IFM bid cost recovery that an area bears.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIFMNetBCRAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19100]
        role: calculated
        formula: BAAHourlyIFMBCRAmount - BAAHourlyIFMBCRAdjustmentAmount + BAAHourlyIFMBCRDistributionAmount
        market_wide: true
        family: ifm_bid_cost_recovery

  - name: ba_hourly_ifm_bcr_tier1_quantity
    description: Day-ahead demand that a coordinator's self-scheduled supply does not cover. The ISO's area only.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyIFMBCRTier1Quantity
        subscript: B Q'
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [D46]
        requirements: [BRQ-19100]
        role: calculated
        formula: MAX(0, BAHourlyIFMDemandQuantity - BAHourlyResourceIFMSelfScheduledQuantity) WHERE baa = 'CISO'
        operand_filters:
          ba_hourly_resource_ifm_self_scheduled_quantity: value > 0
        family: ifm_bid_cost_recovery

  - name: baa_hourly_ifm_committed_quantity
    description: Day-ahead energy of an area's committed resources.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIFMCommittedQuantity
        subscript: Q'
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19100]
        role: calculated
        formula: SUM(BAHourlyResourceIFMCommitmentFlag * MAX(0, BAHourlyResourceDayAheadQuantity))
        market_wide: true
        family: ifm_bid_cost_recovery

  - name: baa_hourly_ifm_bcr_tier1_quantity
    description: An area's quantities that bear IFM bid cost recovery first.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIFMBCRTier1Quantity
        subscript: Q'
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [D10, D46]
        requirements: [BRQ-19100]
        role: calculated
        formula: BAHourlyIFMBCRTier1Quantity
        market_wide: true
        family: ifm_bid_cost_recovery

  - name: baa_hourly_ifm_bcr_tier1_rate
    description: "The tier 1 rate for IFM bid cost recovery: never more than its average cost."
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIFMBCRTier1Rate
        subscript: Q'
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [D10, D46]
        requirements: [BRQ-19100]
        role: calculated
        formula: BAAHourlyIFMNetBCRAmount / (MAX(BAAHourlyIFMBCRTier1Quantity, BAAHourlyIFMCommittedQuantity))
        market_wide: true
        family: ifm_bid_cost_recovery

  - name: baa_hourly_ifm_bcr_tier2_amount
    description: What tier 1 leaves of an area's cost of IFM bid cost recovery.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIFMBCRTier2Amount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D10, D46]
        requirements: [BRQ-19100]
        role: calculated
        formula: BAAHourlyIFMNetBCRAmount - BAAHourlyIFMBCRTier1Rate * BAAHourlyIFMBCRTier1Quantity
        market_wide: true
        family: ifm_bid_cost_recovery

  - name: ba_daily_ifm_bcr_tier1_allocation_amount
    description: A coordinator's tier 1 share of the cost of IFM bid cost recovery.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyIFMBCRTier1AllocationAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D10, D46]
        requirements: [BRQ-19100]
        role: calculated
        formula: SUM(BAHourlyIFMBCRTier1Quantity * BAAHourlyIFMBCRTier1Rate)
        charge_code: IFM_BCR_ALLOCATION
        family: ifm_bid_cost_recovery

  - name: ba_daily_ifm_bcr_tier2_allocation_amount
    description: A coordinator's tier 2 share of the cost of IFM bid cost recovery.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyIFMBCRTier2AllocationAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D10, D46]
        requirements: [BRQ-19100]
        role: calculated
        formula: SUM(BAHourlyMeasuredDemandAllocationRatio * BAAHourlyIFMBCRTier2Amount)
        charge_code: IFM_BCR_ALLOCATION
        family: ifm_bid_cost_recovery
