anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &udc {name: udc, description: "{{ doc('udc') }}"}
  - &entity_type {name: entity_type, description: "{{ doc('entity_type') }}"}
  - &mss_election {name: mss_election, description: "{{ doc('mss_election') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &mss_subgroup {name: mss_subgroup, description: "{{ doc('mss_subgroup') }}"}
  - &component_type {name: component_type, description: "{{ doc('component_type') }}"}
  - &component_subtype {name: component_subtype, description: "{{ doc('component_subtype') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &penalty_resource {name: penalty_resource, description: "{{ doc('penalty_resource') }}"}
  - &mss_emission_flag {name: mss_emission_flag, description: "{{ doc('mss_emission_flag') }}"}
  - &ruc_participation_flag {name: ruc_participation_flag, description: "{{ doc('ruc_participation_flag') }}"}
  - &load_following_flag {name: load_following_flag, description: "{{ doc('load_following_flag') }}"}

models:
  - name: ba_res_settlement_interval_market_services_da_sched_quantity
    description: Day-ahead energy that is billed, whatever its direction.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAResSettlementIntervalMarketServicesDASchedQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formula
        rulings: [M1, M8]
        requirements: [CC4560-1.0]
        formula: ABS(SettlementIntervalDayAheadEnergy + SettlementIntervalResNPMDayAheadEnergy)

  - name: ba_res_settlement_interval_edam_total_fmm_part1_quantity
    description: Fifteen-minute market energy in the ISO's area or an EDAM area.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAResSettlementIntervalEDAMTotalFMMPart1Quantity
        other_spellings:
          - BAResSettlementIntervalCAISOEDAMTotalFMMPart1Quantity
          - BAResSettlementIntervalEDAMCAISOTotalFMMPart1Quantity
          - BAResSettlementIntervalCAISOTotalFMMPart1Quantity
        frequency: 5min
        unit: MWh
        section: CAISO Formula
        rulings: [M2]
        requirements: [CC4560-5.1, CC4560-5.2]
        formula: IF baa = 'CISO' OR BAEDAMEntityFlag = 1 THEN SettlementIntervalTotalFMMPart1Qty ELSE 0

  - name: ba_res_settlement_interval_market_services_fmm_quantity
    description: "Fifteen-minute market energy that is billed: load following is taken out."
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAResSettlementIntervalMarketServicesFMMQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formula
        rulings: [M8, R7]
        requirements: [CC4560-1.0, CC4560-1.3]
        formula: ABS(BAResSettlementIntervalEDAMTotalFMMPart1Quantity - SettlementIntervalFMMMSSLFSelfSchdEngy)

  - name: ba_res_settlement_interval_market_services_rt_sched_quantity
    description: Five-minute dispatch energy that is billed, whatever its direction.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAResSettlementIntervalMarketServicesRTSchedQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formula
        rulings: [M1]
        requirements: [CC4560-1.0]
        formula: >-
          ABS(SettlementIntervalRTDOptimalIIE + DispatchIntervalRerateEnergy +
          DispatchIntervalIIEMinimumLoadEnergy + DispatchIntervalRTPumpingEnergy)

  - name: ba_resource_tor_area_flag
    description: 1 for the area to which a resource's TOR contract quantity belongs.
    columns: [*business_associate, *resource, *resource_type, *baa, *value]
    config:
      meta:
        determinant: BAResourceTORAreaFlag
        frequency: daily
        unit: flag
        section: CAISO Formula
        rulings: [M3]
        formula: >-
          1 for each resource of BASettlementIntervalResourceFinalBalancedContractCRNQuantity in its first area of
          BAResSettlementIntervalMarketServicesDASchedQuantity, BAResSettlementIntervalMarketServicesFMMQuantity
          or BAResSettlementIntervalMarketServicesRTSchedQuantity; else in the coordinator's only area of
          BAEDAMEntityFlag; else in CISO
        operand_filters:
          ba_settlement_interval_resource_final_balanced_contract_crn_quantity: contract_type = 'TOR'
        named_by: tieout

  - name: ba_res_settlement_interval_tor_final_balanced_quantity
    description: A resource's balanced energy under TOR contracts, placed in an area.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAResSettlementIntervalTORFinalBalancedQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formula
        rulings: [M3]
        formula: >-
          BAResourceTORAreaFlag * BASettlementIntervalResourceFinalBalancedContractCRNQuantity WHERE contract_type
          = 'TOR'

  - name: ba_res_settlement_interval_market_services_tor_quantity
    description: TOR energy that is deducted, because CC 4563 bills it instead.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAResSettlementIntervalMarketServicesTORQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formula
        rulings: [M5]
        formula: >-
          IF switch edam_tor_deduction = 'rule' AND BAEDAMEntityFlag = 1 THEN 0 ELSE
          ABS(BAResSettlementIntervalTORFinalBalancedQuantity)

  - name: ba_res_hourly_market_services_energy_sched_quantity
    description: A resource's billed energy of the hour.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAResHourlyMarketServicesEnergySchedQuantity
        frequency: hourly
        unit: MWh
        section: CAISO Formula
        rulings: [M4, M8]
        requirements: [CC4560-1.0]
        formula: >-
          SUM(MAX(BAResSettlementIntervalMarketServicesDASchedQuantity +
          BAResSettlementIntervalMarketServicesFMMQuantity + BAResSettlementIntervalMarketServicesRTSchedQuantity
          - BAResSettlementIntervalMarketServicesTORQuantity, 0))

  - name: ba_res_hourly_total_npm_ms_ancillary_services_quantity
    description: Ancillary services self-provided in a nodal pricing model area.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *trading_hour, *value]
    config:
      meta:
        determinant: BAResHourlyTotalNPMMSAncillaryServicesQuantity
        frequency: hourly
        unit: MW
        section: CAISO Formula
        rulings: [M8]
        requirements: [CC4560-7.0]
        formula: NPMDARegUpQSP + NPMDARegDownQSP + NPMDASpinQSP + NPMDANonSpinQSP

  - name: ba_res_hourly_market_services_ancillary_services_quantity
    description: A resource's ancillary services, awarded and self-provided.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *component_type, *component_subtype, *trading_hour, *value]
    config:
      meta:
        determinant: BAResHourlyMarketServicesAncillaryServicesQuantity
        frequency: hourly
        unit: MW
        section: CAISO Formula
        requirements: [CC4560-1.0]
        formula: >-
          HourlyTotalRegUpQSP + HourlyTotalRegDownQSP + HourlyTotalSpinQSP + HourlyTotalNonSpinQSP +
          HourlyTotalAwardedRegUpBidCapacity + HourlyTotalAwardedRegDownBidCapacity +
          HourlyTotalAwardedSpinBidCapacity + HourlyTotalAwardedNonSpinBidCapacity +
          BAResHourlyTotalNPMMSAncillaryServicesQuantity

  - name: ba_hourly_market_services_energy_sched_quantity
    description: Billed energy of a coordinator in the ISO's area.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyMarketServicesEnergySchedQuantity
        frequency: hourly
        unit: MWh
        section: CAISO Formula
        requirements: [CC4560-5.1]
        formula: SUM(BAResHourlyMarketServicesEnergySchedQuantity) WHERE baa = 'CISO'
        operand_filters:
          ba_res_hourly_market_services_energy_sched_quantity: baa = 'CISO'

  - name: ba_baa_hourly_market_services_energy_sched_quantity
    description: Billed energy of a coordinator in an EDAM area. 0 in an area that is only in WEIM.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BABAAHourlyMarketServicesEnergySchedQuantity
        frequency: hourly
        unit: MWh
        section: CAISO Formula
        requirements: [CC4560-5.2, CC4560-6.0]
        formula: >-
          IF BAEDAMEntityFlag = 1 THEN BAResHourlyMarketServicesEnergySchedQuantity ELSE 0 WHERE baa <> 'CISO'

  - name: ba_hourly_market_services_cb_sched_quantity
    description: Virtual awards of a coordinator in the ISO's area.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyMarketServicesCBSchedQuantity
        frequency: hourly
        unit: MWh
        section: CAISO Formula
        requirements: [CC4560-5.1]
        formula: >-
          ABS(BAHourlyDAVirtualDemandAwardQuantity) + ABS(BAHourlyDAVirtualSupplyAwardQuantity) WHERE baa = 'CISO'

  - name: ba_baa_hourly_market_services_cb_sched_quantity
    description: Virtual awards of a coordinator in an EDAM area. 0 in an area that is only in WEIM.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BABAAHourlyMarketServicesCBSchedQuantity
        frequency: hourly
        unit: MWh
        section: CAISO Formula
        requirements: [CC4560-5.2, CC4560-6.0]
        formula: >-
          IF BAEDAMEntityFlag = 1 THEN ABS(BAHourlyDAVirtualDemandAwardQuantity) +
          ABS(BAHourlyDAVirtualSupplyAwardQuantity) ELSE 0 WHERE baa <> 'CISO'

  - name: ba_hourly_market_services_ancillary_services_quantity
    description: Ancillary services of a coordinator in the ISO's area.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyMarketServicesAncillaryServicesQuantity
        frequency: hourly
        unit: MWh
        section: CAISO Formula
        requirements: [CC4560-5.1]
        formula: SUM(ABS(BAResHourlyMarketServicesAncillaryServicesQuantity)) WHERE baa = 'CISO'
        operand_filters:
          ba_res_hourly_market_services_ancillary_services_quantity: baa = 'CISO'

  - name: ba_baa_hourly_market_services_ancillary_services_quantity
    description: Ancillary services of a coordinator in an EDAM area. 0 in an area that is only in WEIM.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BABAAHourlyMarketServicesAncillaryServicesQuantity
        frequency: hourly
        unit: MWh
        section: CAISO Formula
        requirements: [CC4560-5.2, CC4560-6.0]
        formula: >-
          SUM((IF BAEDAMEntityFlag = 1 THEN ABS(BAResHourlyMarketServicesAncillaryServicesQuantity) ELSE 0)) WHERE
          baa <> 'CISO'

  - name: ba_hourly_market_services_reliability_capacity_quantity
    description: Reliability capacity of a coordinator in the ISO's area.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyMarketServicesReliabilityCapacityQuantity
        frequency: hourly
        unit: MW
        section: CAISO Formula
        requirements: [CC4560-5.1]
        formula: BAHourlyResRCUAwardedQuantity + BAHourlyResRCDAwardedQuantity WHERE baa = 'CISO'

  - name: ba_baa_hourly_market_services_reliability_capacity_quantity
    description: Reliability capacity of a coordinator in an EDAM area. 0 in an area that is only in WEIM.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BABAAHourlyMarketServicesReliabilityCapacityQuantity
        frequency: hourly
        unit: MW
        section: CAISO Formula
        requirements: [CC4560-5.2, CC4560-6.0]
        formula: >-
          IF BAEDAMEntityFlag = 1 THEN BAHourlyResRCUAwardedQuantity + BAHourlyResRCDAwardedQuantity ELSE 0 WHERE
          baa <> 'CISO'

  - name: ba_hourly_market_services_imbalance_reserve_quantity
    description: Imbalance reserves of a coordinator in the ISO's area.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyMarketServicesImbalanceReserveQuantity
        frequency: hourly
        unit: MW
        section: CAISO Formula
        requirements: [CC4560-5.1]
        formula: BAHourlyResIRUScheduleQuantity + BAHourlyResIRDScheduleQuantity WHERE baa = 'CISO'

  - name: ba_baa_hourly_market_services_imbalance_reserve_quantity
    description: Imbalance reserves of a coordinator in an EDAM area. 0 in an area that is only in WEIM.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BABAAHourlyMarketServicesImbalanceReserveQuantity
        frequency: hourly
        unit: MW
        section: CAISO Formula
        requirements: [CC4560-5.2, CC4560-6.0]
        formula: >-
          IF BAEDAMEntityFlag = 1 THEN BAHourlyResIRUScheduleQuantity + BAHourlyResIRDScheduleQuantity ELSE 0
          WHERE baa <> 'CISO'

  - name: ba_day_market_services_quantity
    description: The day's billed quantity in the ISO's area.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADayMarketServicesQuantity
        frequency: daily
        unit: MWh
        section: CAISO Formula
        requirements: [CC4560-5.0, CC4560-5.1]
        formula: >-
          IF GMCMarketServicesExclusionFlag = 1 THEN 0 ELSE BAHourlyMarketServicesEnergySchedQuantity +
          BAHourlyMarketServicesCBSchedQuantity + BAHourlyMarketServicesAncillaryServicesQuantity +
          BAHourlyMarketServicesReliabilityCapacityQuantity + BAHourlyMarketServicesImbalanceReserveQuantity

  - name: ba_res_hourly_market_services_ramp_in_load_quantity
    description: >-
      The billed day-ahead load of an EDAM entity, which alone is discounted under the rule's reading of the
      ramp-in.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAResHourlyMarketServicesRampInLoadQuantity
        frequency: hourly
        unit: MWh
        section: CAISO Formula
        rulings: [M6]
        requirements: [CC4560-5.3]
        formula: >-
          MIN(BAResHourlyMarketServicesEnergySchedQuantity, BAResSettlementIntervalMarketServicesDASchedQuantity)
          WHERE resource_type = 'LOAD' AND baa <> 'CISO' AND BAEDAMEntityFlag = 1
        named_by: tieout

  - name: ba_baa_day_market_services_quantity
    description: The day's billed quantity in an EDAM area, after the ramp-in discount.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BABAADayMarketServicesQuantity
        frequency: daily
        unit: MWh
        section: CAISO Formula
        rulings: [M6, K5, K6]
        requirements: [CC4560-5.0, CC4560-5.2, CC4560-5.3]
        formula: >-
          IF GMCMarketServicesExclusionFlag = 1 THEN 0 ELSE IF switch ramp_in_scope = 'rule' THEN
          BABAAHourlyMarketServicesEnergySchedQuantity + BABAAHourlyMarketServicesCBSchedQuantity +
          BABAAHourlyMarketServicesAncillaryServicesQuantity +
          BABAAHourlyMarketServicesReliabilityCapacityQuantity + BABAAHourlyMarketServicesImbalanceReserveQuantity
          - BAEDAMTransitionalLoadRampFactor * BAResHourlyMarketServicesRampInLoadQuantity ELSE (1 -
          BAEDAMTransitionalLoadRampFactor) * (BABAAHourlyMarketServicesEnergySchedQuantity +
          BABAAHourlyMarketServicesCBSchedQuantity + BABAAHourlyMarketServicesAncillaryServicesQuantity +
          BABAAHourlyMarketServicesReliabilityCapacityQuantity +
          BABAAHourlyMarketServicesImbalanceReserveQuantity)

  - name: ba_day_market_services_amount
    description: The market services charge of the day, before pass-through bills.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADayMarketServicesAmount
        frequency: daily
        unit: $
        section: CAISO Formula
        rulings: [M7, G10]
        requirements: [CC4560-2.0]
        charge_code: "4560"
        formula: >-
          (BADayMarketServicesQuantity + BABAADayMarketServicesQuantity) * CAISOGMCMarketServicesChargeRate
