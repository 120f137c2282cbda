anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &bid_segment {name: bid_segment, description: "{{ doc('bid_segment') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}

models:
  - name: ba_hourly_resource_ifm_segment_quantity
    description: >-
      A resource's day-ahead energy by bid segment, outside exempt intervals. Pumping and load have a blank
      segment.
    columns: [*business_associate, *resource, *resource_type, *baa, *bid_segment, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceIFMSegmentQuantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        rulings: [D42, D43]
        requirements: [BRQ-19090]
        formula: >-
          SUM((DAGenSchedule + DAImportSchedule + DAExportSchedule) * (1 - ResourceWholesaleExemptionFlag)) + (IF
          bid_segment = '' THEN SUM(DAPumpingEnergy * (1 - ResourceWholesaleExemptionFlag)) + SUM(DALoadSchedule) ELSE
          0)
        operand_filters:
          da_load_schedule: resource_type = 'LOAD'

  - name: ba_hourly_resource_ifm_self_scheduled_quantity
    description: >-
      Day-ahead energy without a bid price. The lowest such segment of an hour with a minimum load cost is minimum
      load instead, and has the value 0.
    columns: [*business_associate, *resource, *resource_type, *baa, *bid_segment, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceIFMSelfScheduledQuantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        rulings: [D39, D40, D42]
        requirements: [BRQ-19090]
        formula: >-
          BAHourlyResourceIFMSegmentQuantity for each segment without a BAHourlyResourceIFMEnergyBidPrice, except
          the lowest where BAHourlyResourceIFMMinimumLoadCostAmount <> 0

  - name: ba_hourly_resource_ifm_energy_bid_cost_amount
    description: A resource's day-ahead energy at the prices that it bid.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceIFMEnergyBidCostAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D12, D43]
        requirements: [BRQ-19090]
        formula: SUM(BAHourlyResourceIFMSegmentQuantity * BAHourlyResourceIFMEnergyBidPrice)

  - name: ba_hourly_resource_ifm_as_bid_cost_amount
    description: A resource's ancillary awards at the price that it bid.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceIFMASBidCostAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19090]
        formula: SUM(BAHourlyResourceDayAheadASAwardMW * BAHourlyResourceIFMASBidPrice)

  - name: ba_hourly_resource_ifm_ghg_bid_cost_amount
    description: A resource's GHG attribution at the price that it bid.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceIFMGHGBidCostAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19090]
        formula: SUM(BAHourlyResourceDayAheadGHGAttributionMW * BAHourlyResourceIFMGHGBidPrice)

  - name: ba_hourly_resource_ifm_iru_bid_cost_amount
    description: A resource's imbalance reserve up at the price that it bid.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceIFMIRUBidCostAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19090]
        formula: BAHourlyResIRUScheduleQuantity * BAHourlyResourceIFMIRUBidPrice

  - name: ba_hourly_resource_ifm_ird_bid_cost_amount
    description: A resource's imbalance reserve down at the price that it bid.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceIFMIRDBidCostAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19090]
        formula: BAHourlyResIRDScheduleQuantity * BAHourlyResourceIFMIRDBidPrice

  - name: ba_hourly_resource_ifm_cost_amount
    description: All of a resource's IFM costs.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceIFMCostAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19090]
        formula: >-
          BAHourlyResourceIFMStartUpCostAmount + BAHourlyResourceIFMMinimumLoadCostAmount +
          BAHourlyResourceIFMTransitionCostAmount + BAHourlyResourceIFMEnergyBidCostAmount +
          BAHourlyResourceIFMASBidCostAmount + BAHourlyResourceIFMGHGBidCostAmount +
          BAHourlyResourceIFMIRUBidCostAmount + BAHourlyResourceIFMIRDBidCostAmount

  - name: ba_hourly_resource_ifm_energy_revenue_amount
    description: What a resource's day-ahead energy earns, leaving out each self-scheduled segment that is charged.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceIFMEnergyRevenueAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D39, D43]
        requirements: [BRQ-19090]
        formula: >-
          SUM(BAHourlyResourceIFMSegmentQuantity * BAHourlyResourceDayAheadAppliedLMP - MIN(0,
          BAHourlyResourceIFMSelfScheduledQuantity * BAHourlyResourceDayAheadAppliedLMP)) at each
          BAHourlyResourceNodalDayAheadQuantity

  - name: ba_hourly_resource_ifm_revenue_amount
    description: The IFM revenue that counts against a resource's costs, as a positive number.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceIFMRevenueAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D12]
        requirements: [BRQ-19090]
        formula: >-
          BAHourlyResourceIFMEnergyRevenueAmount - (BAHourlyResourceDayAheadGHGAmount +
          BAHourlyResourceDayAheadASAmount + BAHourlyResourceIRUAmount + BAHourlyResourceIRDAmount)

  - name: ba_hourly_resource_ifm_shortfall_amount
    description: Cost less revenue in an hour of a commitment period. A surplus is negative.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceIFMShortfallAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D12]
        requirements: [BRQ-19090]
        formula: >-
          BAHourlyResourceIFMCommitmentFlag * (BAHourlyResourceIFMCostAmount - BAHourlyResourceIFMRevenueAmount)

  - name: ba_daily_resource_ifm_uplift_amount
    description: What a resource's IFM revenue of the day leaves of its costs.
    columns: [*business_associate, *resource, *resource_type, *baa, *value]
    config:
      meta:
        determinant: BADailyResourceIFMUpliftAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D12]
        requirements: [BRQ-19090]
        formula: MAX(0, BAHourlyResourceIFMShortfallAmount)

  - name: ba_daily_resource_ifm_gross_shortfall_amount
    description: A resource's shortfalls in the hours that have one.
    columns: [*business_associate, *resource, *resource_type, *baa, *value]
    config:
      meta:
        determinant: BADailyResourceIFMGrossShortfallAmount
        frequency: daily
        unit: $
        section: "5.13"
        requirements: [BRQ-19100]
        formula: SUM(MAX(0, BAHourlyResourceIFMShortfallAmount))

  - name: ba_hourly_resource_ifm_uplift_amount
    description: The day's uplift, spread over the hours in proportion to their shortfalls.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceIFMUpliftAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D44]
        requirements: [BRQ-19100]
        formula: >-
          BADailyResourceIFMUpliftAmount * (MAX(0, BAHourlyResourceIFMShortfallAmount)) /
          BADailyResourceIFMGrossShortfallAmount

  - name: ba_daily_ifm_bcr_amount
    description: A coordinator's IFM bid cost recovery payments.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyIFMBCRAmount
        frequency: daily
        unit: $
        section: "5.13"
        requirements: [BRQ-19090]
        formula: SUM(-BADailyResourceIFMUpliftAmount)
        charge_code: IFM_BCR

  - name: ba_hourly_ifm_demand_quantity
    description: A coordinator's day-ahead load, exports and virtual demand, as a positive number.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyIFMDemandQuantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        requirements: [BRQ-19100]
        formula: -BAHourlyResourceDayAheadQuantity + ABS(BAHourlyDAVirtualDemandAwardQuantity)

  - name: baa_hourly_ifm_demand_quantity
    description: An area's day-ahead load, exports and virtual demand.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIFMDemandQuantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        requirements: [BRQ-19100]
        formula: SUM(BAHourlyIFMDemandQuantity)
        market_wide: true

  - name: baa_hourly_ifm_bcr_amount
    description: IFM bid cost recovery paid to an area's resources.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIFMBCRAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19100]
        formula: BAHourlyResourceIFMUpliftAmount at each BAAMarketAreaFlag
        market_wide: true

  - name: hourly_ifm_transfer_in_quantity
    description: >-
      The net transfers of all importing areas, which share the IFM bid cost recovery of exporting ones.
    columns: [*trading_hour, *value]
    config:
      meta:
        determinant: HourlyIFMTransferInQuantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        requirements: [BRQ-19100]
        formula: SUM(MAX(BAAHourlyDayAheadNetTransferQuantity, 0))
        market_wide: true

  - name: baa_hourly_ifm_bcr_adjustment_amount
    description: The part of an area's IFM bid cost recovery that served its net transfer out.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIFMBCRAdjustmentAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D45]
        requirements: [BRQ-19100]
        formula: >-
          IF HourlyIFMTransferInQuantity > 0 THEN BAAHourlyIFMBCRAmount * (MAX(0,
          -BAAHourlyDayAheadNetTransferQuantity)) / (MAX(0, -BAAHourlyDayAheadNetTransferQuantity) +
          BAAHourlyIFMDemandQuantity) ELSE 0
        market_wide: true

  - name: hourly_ifm_bcr_adjustment_amount
    description: All IFM bid cost recovery that served transfers.
    columns: [*trading_hour, *value]
    config:
      meta:
        determinant: HourlyIFMBCRAdjustmentAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19100]
        formula: SUM(BAAHourlyIFMBCRAdjustmentAmount)
        market_wide: true

  - name: baa_hourly_ifm_bcr_distribution_amount
    description: An importing area's part of the exporting areas' IFM bid cost recovery.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIFMBCRDistributionAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D45]
        requirements: [BRQ-19100]
        formula: >-
          HourlyIFMBCRAdjustmentAmount * (MAX(0, BAAHourlyDayAheadNetTransferQuantity)) /
          HourlyIFMTransferInQuantity
        market_wide: true

  - name: baa_hourly_ifm_net_bcr_amount
    description: The IFM bid cost recovery that an area bears.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIFMNetBCRAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19100]
        formula: BAAHourlyIFMBCRAmount - BAAHourlyIFMBCRAdjustmentAmount + BAAHourlyIFMBCRDistributionAmount
        market_wide: true

  - name: ba_hourly_ifm_bcr_tier1_quantity
    description: Day-ahead demand that a coordinator's self-scheduled supply does not cover. The ISO's area only.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyIFMBCRTier1Quantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        rulings: [D46]
        requirements: [BRQ-19100]
        formula: MAX(0, BAHourlyIFMDemandQuantity - BAHourlyResourceIFMSelfScheduledQuantity) WHERE baa = 'CISO'

  - name: baa_hourly_ifm_committed_quantity
    description: Day-ahead energy of an area's committed resources.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIFMCommittedQuantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        requirements: [BRQ-19100]
        formula: SUM(BAHourlyResourceIFMCommitmentFlag * MAX(0, BAHourlyResourceDayAheadQuantity))
        market_wide: true

  - name: baa_hourly_ifm_bcr_tier1_quantity
    description: An area's quantities that bear IFM bid cost recovery first.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIFMBCRTier1Quantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        rulings: [D10, D46]
        requirements: [BRQ-19100]
        formula: BAHourlyIFMBCRTier1Quantity at each BAAMarketAreaFlag
        market_wide: true

  - name: baa_hourly_ifm_bcr_tier1_rate
    description: "The tier 1 rate for IFM bid cost recovery: never more than its average cost."
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIFMBCRTier1Rate
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        rulings: [D10, D46]
        requirements: [BRQ-19100]
        formula: BAAHourlyIFMNetBCRAmount / (MAX(BAAHourlyIFMBCRTier1Quantity, BAAHourlyIFMCommittedQuantity))
        market_wide: true

  - name: baa_hourly_ifm_bcr_tier2_amount
    description: What tier 1 leaves of an area's cost of IFM bid cost recovery.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyIFMBCRTier2Amount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D10, D46]
        requirements: [BRQ-19100]
        formula: BAAHourlyIFMNetBCRAmount - BAAHourlyIFMBCRTier1Rate * BAAHourlyIFMBCRTier1Quantity
        market_wide: true

  - name: ba_daily_ifm_bcr_tier1_allocation_amount
    description: A coordinator's tier 1 share of the cost of IFM bid cost recovery.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyIFMBCRTier1AllocationAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D10, D46]
        requirements: [BRQ-19100]
        formula: SUM(BAHourlyIFMBCRTier1Quantity * BAAHourlyIFMBCRTier1Rate)
        charge_code: IFM_BCR_ALLOCATION

  - name: ba_daily_ifm_bcr_tier2_allocation_amount
    description: A coordinator's tier 2 share of the cost of IFM bid cost recovery.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyIFMBCRTier2AllocationAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D10, D46]
        requirements: [BRQ-19100]
        formula: SUM(BAHourlyMeasuredDemandAllocationRatio * BAAHourlyIFMBCRTier2Amount)
        charge_code: IFM_BCR_ALLOCATION
