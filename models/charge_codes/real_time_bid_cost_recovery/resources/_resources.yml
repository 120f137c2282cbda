anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}

models:
  - name: ba_hourly_resource_rcu_bid_cost_amount
    description: Reliability capacity up that was available, at the price that was bid.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceRCUBidCostAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19291]
        formula: >-
          (SUM((BAHourlyResRCUAwardedQuantity - MIN(BA5MResourceRCUUnavailableMW, BAHourlyResRCUAwardedQuantity))
          * BAHourlyResourceRCUBidPrice)) / 12

  - name: ba_hourly_resource_rcd_bid_cost_amount
    description: Reliability capacity down that was available, at the price that was bid.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceRCDBidCostAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19291]
        formula: >-
          (SUM((BAHourlyResRCDAwardedQuantity - MIN(BA5MResourceRCDUnavailableMW, BAHourlyResRCDAwardedQuantity))
          * BAHourlyResourceRCDBidPrice)) / 12

  - name: ba_hourly_resource_ruc_shortfall_amount
    description: RUC cost less revenue, in an hour with an award or a commitment. A surplus is negative.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceRUCShortfallAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [E29]
        requirements: [BRQ-19291]
        formula: >-
          BAHourlyResourceRUCCommitmentFlag * BAHourlyResourceRUCCommitmentCostAmount +
          BAHourlyResourceRCUBidCostAmount + BAHourlyResourceRCDBidCostAmount + BAHourlyResourceRCUAmount +
          BAHourlyResourceRCDAmount + BA5MResourceRCUNoPayAmount + BA5MResourceRCDNoPayAmount

  - name: ba_hourly_resource_rtm_energy_bid_cost_amount
    description: A resource's optimal energy of both real-time markets at the prices that it bid.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceRTMEnergyBidCostAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [E27, D43]
        requirements: [BRQ-19293]
        formula: >-
          SUM((1 - ResourceWholesaleExemptionFlag) * (DispatchIntervalFMMOptimalIIE + DispatchIntervalOptimalIIE) *
          BAHourlyResourceRTMEnergyBidPrice)

  - name: ba_hourly_resource_rtm_ghg_bid_cost_amount
    description: A resource's change in GHG attribution from day-ahead, at the price that it bid.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceRTMGHGBidCostAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19293]
        formula: >-
          SUM((BA5MResourceRTDGHGAttributionMW / 12 - BAHourlyResourceDayAheadGHGAttributionMW) *
          BAHourlyResourceRTMGHGBidPrice)

  - name: ba_hourly_resource_rtm_cost_amount
    description: All of a resource's real-time costs.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceRTMCostAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19293]
        formula: >-
          BAHourlyResourceRTMStartUpCostAmount + BAHourlyResourceRTMMinimumLoadCostAmount +
          BAHourlyResourceRTMTransitionCostAmount + BAHourlyResourceRTMEnergyBidCostAmount +
          BAHourlyResourceRTMGHGBidCostAmount + BAHourlyResourceRTMASBidCostAmount

  - name: ba_hourly_resource_fmm_energy_revenue_amount
    description: >-
      What a resource's optimal and minimum load energy of the fifteen-minute market earn, outside exempt
      intervals.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceFMMEnergyRevenueAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [E27, D43]
        requirements: [BRQ-19293]
        formula: >-
          SUM((DispatchIntervalFMMOptimalIIE + DispatchIntervalFMMMinimumLoadEnergy) * (1 -
          ResourceWholesaleExemptionFlag) * price), where price is -BA5MResourceFMMIIEAmount /
          BA5MResourceSettledFMMIIEQuantity, or Nodal15MFMMLMP if that energy is 0

  - name: ba_hourly_resource_rtd_energy_revenue_amount
    description: >-
      What a resource's optimal and minimum load energy of five-minute dispatch earn, outside exempt intervals.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceRTDEnergyRevenueAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [E27, D43]
        requirements: [BRQ-19293]
        formula: >-
          SUM((DispatchIntervalOptimalIIE + DispatchIntervalIIEMinimumLoadEnergy) * (1 -
          ResourceWholesaleExemptionFlag) * price), where price is -BA5MResourceRTDIIEAmount /
          BA5MResourceSettledRTDIIEQuantity, or Nodal5MRTDLMP if that energy is 0

  - name: ba_hourly_resource_rtm_revenue_amount
    description: The real-time revenue that counts against a resource's costs, as a positive number.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceRTMRevenueAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [E27, E28]
        requirements: [BRQ-19293]
        formula: >-
          BAHourlyResourceRTMASRevenueAmount + BAHourlyResourceFMMEnergyRevenueAmount +
          BAHourlyResourceRTDEnergyRevenueAmount - (BA15MResourceFMMGHGAmount + BA5MResourceRTDGHGAmount +
          BA5MResourceFRUUncertaintyAmount + BA5MResourceFRDUncertaintyAmount + BA5MResourceFRUMovementAmount +
          BA5MResourceFRDMovementAmount)

  - name: ba_hourly_resource_rtm_shortfall_amount
    description: Real-time cost less revenue in an hour that counts. A surplus is negative.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceRTMShortfallAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [E11]
        requirements: [BRQ-19293]
        formula: >-
          BAHourlyResourceRTMCommitmentFlag * (BAHourlyResourceRTMCostAmount - BAHourlyResourceRTMRevenueAmount)

  - name: ba_daily_resource_ruc_uplift_amount
    description: A resource's RUC shortfall of the day, less any surplus from the other market.
    columns: [*business_associate, *resource, *resource_type, *baa, *value]
    config:
      meta:
        determinant: BADailyResourceRUCUpliftAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [E11]
        requirements: [BRQ-19294]
        formula: MAX(0, BAHourlyResourceRUCShortfallAmount + MIN(0, BAHourlyResourceRTMShortfallAmount))

  - name: ba_daily_resource_ruc_gross_shortfall_amount
    description: A resource's RUC shortfalls in the hours that have one.
    columns: [*business_associate, *resource, *resource_type, *baa, *value]
    config:
      meta:
        determinant: BADailyResourceRUCGrossShortfallAmount
        frequency: daily
        unit: $
        section: "5.13"
        requirements: [BRQ-19294]
        formula: SUM(MAX(0, BAHourlyResourceRUCShortfallAmount))

  - name: ba_hourly_resource_ruc_uplift_amount
    description: The day's RUC uplift, spread over the hours in proportion to their shortfalls.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceRUCUpliftAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D44]
        requirements: [BRQ-19294]
        formula: >-
          BADailyResourceRUCUpliftAmount * (MAX(0, BAHourlyResourceRUCShortfallAmount)) /
          BADailyResourceRUCGrossShortfallAmount

  - name: ba_daily_resource_rtm_uplift_amount
    description: A resource's real-time shortfall of the day, less any surplus from the other market.
    columns: [*business_associate, *resource, *resource_type, *baa, *value]
    config:
      meta:
        determinant: BADailyResourceRTMUpliftAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [E11]
        requirements: [BRQ-19294]
        formula: MAX(0, BAHourlyResourceRTMShortfallAmount + MIN(0, BAHourlyResourceRUCShortfallAmount))

  - name: ba_daily_resource_rtm_gross_shortfall_amount
    description: A resource's real-time shortfalls in the hours that have one.
    columns: [*business_associate, *resource, *resource_type, *baa, *value]
    config:
      meta:
        determinant: BADailyResourceRTMGrossShortfallAmount
        frequency: daily
        unit: $
        section: "5.13"
        requirements: [BRQ-19294]
        formula: SUM(MAX(0, BAHourlyResourceRTMShortfallAmount))

  - name: ba_hourly_resource_rtm_uplift_amount
    description: The day's real-time uplift, spread over the hours in proportion to their shortfalls.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceRTMUpliftAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D44]
        requirements: [BRQ-19294]
        formula: >-
          BADailyResourceRTMUpliftAmount * (MAX(0, BAHourlyResourceRTMShortfallAmount)) /
          BADailyResourceRTMGrossShortfallAmount

  - name: ba_daily_rtm_bcr_amount
    description: A coordinator's RUC and real-time bid cost recovery payments.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyRTMBCRAmount
        frequency: daily
        unit: $
        section: "5.13"
        requirements: [BRQ-19294]
        formula: -(BADailyResourceRUCUpliftAmount + BADailyResourceRTMUpliftAmount)
        charge_code: RTM_BCR
