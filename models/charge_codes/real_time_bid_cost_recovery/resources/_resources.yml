anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &BrtQ_-hourly
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
  - &BrtQ_-daily
    [*business_associate, *resource, *resource_type, *baa, *value]
  - &BQ_-daily
    [*business_associate, *baa, *value]

models:
  - name: ba_hourly_resource_rcu_bid_cost_amount
    description: Reliability capacity up that was available, at the price that was bid.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRCUBidCostAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19291]
        role: calculated
        formula: >-
          (SUM((BAHourlyResRCUAwardedQuantity - MIN(BA5MResourceRCUUnavailableMW, BAHourlyResRCUAwardedQuantity))
          * BAHourlyResourceRCUBidPrice)) / 12
        family: real_time_bid_cost_recovery

  - name: ba_hourly_resource_rcd_bid_cost_amount
    description: Reliability capacity down that was available, at the price that was bid.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRCDBidCostAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19291]
        role: calculated
        formula: >-
          (SUM((BAHourlyResRCDAwardedQuantity - MIN(BA5MResourceRCDUnavailableMW, BAHourlyResRCDAwardedQuantity))
          * BAHourlyResourceRCDBidPrice)) / 12
        family: real_time_bid_cost_recovery

  - name: ba_hourly_resource_ruc_shortfall_amount
    description: RUC cost less revenue, in an hour with an award or a commitment. A surplus is negative.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRUCShortfallAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E29]
        requirements: [BRQ-19291]
        role: calculated
        formula: >-
          BAHourlyResourceRUCCommitmentFlag * BAHourlyResourceRUCCommitmentCostAmount +
          BAHourlyResourceRCUBidCostAmount + BAHourlyResourceRCDBidCostAmount + BAHourlyResourceRCUAmount +
          BAHourlyResourceRCDAmount + BA5MResourceRCUNoPayAmount + BA5MResourceRCDNoPayAmount
        family: real_time_bid_cost_recovery

  - name: ba_hourly_resource_rtm_energy_bid_cost_amount
    description: A resource's optimal energy of both real-time markets at the prices that it bid.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRTMEnergyBidCostAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E27, D43]
        requirements: [BRQ-19293]
        role: calculated
        formula: >-
          SUM((DispatchIntervalFMMOptimalIIE + DispatchIntervalOptimalIIE) * BAHourlyResourceRTMEnergyBidPrice)
        family: real_time_bid_cost_recovery

  - name: ba_hourly_resource_rtm_ghg_bid_cost_amount
    description: A resource's change in GHG attribution from day-ahead, at the price that it bid.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRTMGHGBidCostAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19293]
        role: calculated
        formula: >-
          SUM((BA5MResourceRTDGHGAttributionMW / 12 - BAHourlyResourceDayAheadGHGAttributionMW) *
          BAHourlyResourceRTMGHGBidPrice)
        family: real_time_bid_cost_recovery

  - name: ba_hourly_resource_rtm_cost_amount
    description: All of a resource's real-time costs.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRTMCostAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19293]
        role: calculated
        formula: >-
          BAHourlyResourceRTMStartUpCostAmount + BAHourlyResourceRTMMinimumLoadCostAmount +
          BAHourlyResourceRTMTransitionCostAmount + BAHourlyResourceRTMEnergyBidCostAmount +
          BAHourlyResourceRTMGHGBidCostAmount + BAHourlyResourceRTMASBidCostAmount
        family: real_time_bid_cost_recovery

  - name: ba_hourly_resource_fmm_energy_revenue_amount
    description: >-
      What a resource's optimal and minimum load energy of the fifteen-minute market earn, outside exempt
      intervals.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceFMMEnergyRevenueAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E27, D43]
        requirements: [BRQ-19293]
        role: calculated
        formula: >-
          SUM((DispatchIntervalFMMOptimalIIE + DispatchIntervalFMMMinimumLoadEnergy) * (1 -
          ResourceWholesaleExemptionFlag) * price), where price is -BA5MResourceFMMIIEAmount /
          BA5MResourceSettledFMMIIEQuantity, or Nodal15MFMMLMP if that energy is 0
        family: real_time_bid_cost_recovery

  - name: ba_hourly_resource_rtd_energy_revenue_amount
    description: >-
      What a resource's optimal and minimum load energy of five-minute dispatch earn, outside exempt intervals.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRTDEnergyRevenueAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E27, D43]
        requirements: [BRQ-19293]
        role: calculated
        formula: >-
          SUM((DispatchIntervalOptimalIIE + DispatchIntervalIIEMinimumLoadEnergy) * (1 -
          ResourceWholesaleExemptionFlag) * price), where price is -BA5MResourceRTDIIEAmount /
          BA5MResourceSettledRTDIIEQuantity, or Nodal5MRTDLMP if that energy is 0
        family: real_time_bid_cost_recovery

  - name: ba_hourly_resource_rtm_revenue_amount
    description: The real-time revenue that counts against a resource's costs, as a positive number.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRTMRevenueAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E27, E28]
        requirements: [BRQ-19293]
        role: calculated
        formula: >-
          BAHourlyResourceRTMASRevenueAmount + BAHourlyResourceFMMEnergyRevenueAmount +
          BAHourlyResourceRTDEnergyRevenueAmount - (BA15MResourceFMMGHGAmount + BA5MResourceRTDGHGAmount +
          BA5MResourceFRUUncertaintyAmount + BA5MResourceFRDUncertaintyAmount + BA5MResourceFRUMovementAmount +
          BA5MResourceFRDMovementAmount)
        family: real_time_bid_cost_recovery

  - name: ba_hourly_resource_rtm_shortfall_amount
    description: Real-time cost less revenue in an hour that counts. A surplus is negative.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRTMShortfallAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E11]
        requirements: [BRQ-19293]
        role: calculated
        formula: >-
          BAHourlyResourceRTMCommitmentFlag * (BAHourlyResourceRTMCostAmount - BAHourlyResourceRTMRevenueAmount)
        family: real_time_bid_cost_recovery

  - name: ba_daily_resource_ruc_uplift_amount
    description: A resource's RUC shortfall of the day, less any surplus from the other market.
    columns: *BrtQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyResourceRUCUpliftAmount
        subscript: B r t Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E11]
        requirements: [BRQ-19294]
        role: calculated
        formula: MAX(0, BAHourlyResourceRUCShortfallAmount + MIN(0, BAHourlyResourceRTMShortfallAmount))
        family: real_time_bid_cost_recovery

  - name: ba_daily_resource_ruc_gross_shortfall_amount
    description: A resource's RUC shortfalls in the hours that have one.
    columns: *BrtQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyResourceRUCGrossShortfallAmount
        subscript: B r t Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19294]
        role: calculated
        formula: SUM(MAX(0, BAHourlyResourceRUCShortfallAmount))
        family: real_time_bid_cost_recovery

  - name: ba_hourly_resource_ruc_uplift_amount
    description: The day's RUC uplift, spread over the hours in proportion to their shortfalls.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRUCUpliftAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D44]
        requirements: [BRQ-19294]
        role: calculated
        formula: >-
          BADailyResourceRUCUpliftAmount * (MAX(0, BAHourlyResourceRUCShortfallAmount)) /
          BADailyResourceRUCGrossShortfallAmount
        family: real_time_bid_cost_recovery

  - name: ba_daily_resource_rtm_uplift_amount
    description: A resource's real-time shortfall of the day, less any surplus from the other market.
    columns: *BrtQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyResourceRTMUpliftAmount
        subscript: B r t Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E11]
        requirements: [BRQ-19294]
        role: calculated
        formula: MAX(0, BAHourlyResourceRTMShortfallAmount + MIN(0, BAHourlyResourceRUCShortfallAmount))
        family: real_time_bid_cost_recovery

  - name: ba_daily_resource_rtm_gross_shortfall_amount
    description: A resource's real-time shortfalls in the hours that have one.
    columns: *BrtQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyResourceRTMGrossShortfallAmount
        subscript: B r t Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19294]
        role: calculated
        formula: SUM(MAX(0, BAHourlyResourceRTMShortfallAmount))
        family: real_time_bid_cost_recovery

  - name: ba_hourly_resource_rtm_uplift_amount
    description: The day's real-time uplift, spread over the hours in proportion to their shortfalls.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRTMUpliftAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D44]
        requirements: [BRQ-19294]
        role: calculated
        formula: >-
          BADailyResourceRTMUpliftAmount * (MAX(0, BAHourlyResourceRTMShortfallAmount)) /
          BADailyResourceRTMGrossShortfallAmount
        family: real_time_bid_cost_recovery

  - name: ba_daily_rtm_bcr_amount
    description: A coordinator's RUC and real-time bid cost recovery payments.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyRTMBCRAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19294]
        role: calculated
        formula: -(BADailyResourceRUCUpliftAmount + BADailyResourceRTMUpliftAmount)
        charge_code: RTM_BCR
        family: real_time_bid_cost_recovery
