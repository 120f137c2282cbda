anchors:
  - &cc4560 {guide: cc4560, version: "undated"}
  - &cc4563 {guide: cc4563, version: "5.3"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &ptb_id {name: ptb_id, description: "{{ doc('ptb_id') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &contract {name: contract, description: "{{ doc('contract') }}"}
  - &contract_type {name: contract_type, description: "{{ doc('contract_type') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &udc {name: udc, description: "{{ doc('udc') }}"}
  - &entity_type {name: entity_type, description: "{{ doc('entity_type') }}"}
  - &mss_election {name: mss_election, description: "{{ doc('mss_election') }}"}
  - &mss_subgroup {name: mss_subgroup, description: "{{ doc('mss_subgroup') }}"}
  - &component_type {name: component_type, description: "{{ doc('component_type') }}"}
  - &component_subtype {name: component_subtype, description: "{{ doc('component_subtype') }}"}
  - &market-daily
    [*value, *source_file, *source_line]
  - &BQ_-daily
    [*business_associate, *baa, *value, *source_file, *source_line]
  - &BQ_J-daily
    [*business_associate, *baa, *ptb_id, *value, *source_file, *source_line]
  - &B-daily
    [*business_associate, *value, *source_file, *source_line]
  - &BQ_-hourly
    [*business_associate, *baa, *trading_hour, *value, *source_file, *source_line]
  - &BrtNz_-interval
    [*business_associate, *resource, *resource_type, *contract, *contract_type, *trading_hour, *trading_interval,
     *value, *source_file, *source_line]
  - &BrtuT_I_Q_M_F_S_-interval
    [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
     *component_type, *component_subtype, *trading_hour, *trading_interval, *value, *source_file, *source_line]
  - &BJ-daily
    [*business_associate, *ptb_id, *value, *source_file, *source_line]
  - &Br-daily
    [*business_associate, *resource, *value, *source_file, *source_line]

models:
  - name: caiso_gmc_market_services_charge_rate
    description: "The market services rate in force. Tieout ships none: load the one that the ISO publishes."
    columns: *market-daily
    config:
      meta:
        <<: *cc4560
        determinant: CAISOGMCMarketServicesChargeRate
        subscript: ""
        frequency: daily
        unit: $/MWh
        section: Inputs - External Systems
        rulings: [G10]
        role: input
        minimum: 0

  - name: ba_edam_transitional_load_ramp_factor
    description: "An EDAM entity's ramp-in discount: 0.95 in its first year."
    columns: *BQ_-daily
    config:
      meta:
        <<: *cc4560
        determinant: BAEDAMTransitionalLoadRampFactor
        subscript: B Q'
        frequency: daily
        unit: ratio
        section: Inputs - External Systems
        rulings: [M6]
        role: input
        minimum: 0
        maximum: 1

  - name: ba_edam_entity_flag
    description: 1 where the coordinator takes part in EDAM in this area.
    columns: *BQ_-daily
    config:
      meta:
        <<: *cc4560
        determinant: BAEDAMEntityFlag
        subscript: B Q'
        frequency: daily
        unit: flag
        section: Inputs - External Systems
        role: input

  - name: ptb_charge_adjustment_gmc_market_services_settlement_amount
    description: A manual adjustment (pass-through bill) of CC 4560.
    columns: *BQ_J-daily
    config:
      meta:
        <<: *cc4560
        determinant: PTBChargeAdjustmentGMCMarketServicesSettlementAmount
        subscript: B Q' J
        frequency: daily
        unit: $
        section: Inputs - External Systems
        rulings: [M7]
        requirements: [CC4560-4.0]
        charge_code: "4560"
        role: input

  - name: gmc_market_services_exclusion_flag
    description: 1 where the coordinator is exempt from CC 4560.
    columns: *B-daily
    config:
      meta:
        <<: *cc4560
        determinant: GMCMarketServicesExclusionFlag
        subscript: B
        frequency: daily
        unit: flag
        section: Inputs - External Systems
        role: input

  - name: ba_hourly_da_virtual_supply_award_quantity
    description: A coordinator's cleared virtual supply in an area.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *cc4560
        determinant: BAHourlyDAVirtualSupplyAwardQuantity
        subscript: B Q'
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        role: input

  - name: ba_hourly_da_virtual_demand_award_quantity
    description: A coordinator's cleared virtual demand in an area.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *cc4560
        determinant: BAHourlyDAVirtualDemandAwardQuantity
        subscript: B Q'
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        role: input

  - name: ba_settlement_interval_resource_final_balanced_contract_crn_quantity
    description: Energy that a resource moved under a contract, as far as source and sink balance.
    columns: *BrtNz_-interval
    config:
      meta:
        <<: *cc4560
        determinant: BASettlementIntervalResourceFinalBalancedContractCRNQuantity
        subscript: B r t N z'
        frequency: 5min
        unit: MWh
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        role: input

  - name: settlement_interval_res_npm_day_ahead_energy
    description: Day-ahead energy of a resource in a nodal pricing model area.
    columns: *BrtuT_I_Q_M_F_S_-interval
    config:
      meta:
        <<: *cc4560
        determinant: SettlementIntervalResNPMDayAheadEnergy
        subscript: B r t u T' I' Q' M' F' S'
        frequency: 5min
        unit: MWh
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        role: input

  - name: caiso_gmc_tor_charge_rate
    description: >-
      The transmission ownership rights rate in force. Tieout ships none: load the one that the ISO publishes.
    columns: *market-daily
    config:
      meta:
        <<: *cc4563
        determinant: CAISOGMCTORChargeRate
        subscript: ""
        frequency: daily
        unit: $/MWh
        section: Inputs - External Systems
        rulings: [G10]
        requirements: [CC4563-1.3]
        role: input
        minimum: 0

  - name: ptb_charge_adjustment_gmc_tor_settlement_amount
    description: A manual adjustment (pass-through bill) of CC 4563.
    columns: *BJ-daily
    config:
      meta:
        <<: *cc4563
        determinant: PTBChargeAdjustmentGMCTORSettlementAmount
        subscript: B J
        frequency: daily
        unit: $
        section: Inputs - External Systems
        rulings: [T1]
        requirements: [CC4563-4.0]
        charge_code: "4563"
        role: input

  - name: gmc_tor_charge_exclusion_flag
    description: 1 where the coordinator is exempt from CC 4563.
    columns: *B-daily
    config:
      meta:
        <<: *cc4563
        determinant: GMCTORChargeExclusionFlag
        subscript: B
        frequency: daily
        unit: flag
        section: Inputs - External Systems
        role: input

  - name: gmc_rsrc_tor_charge_exclusion_flag
    description: 1 where one resource is exempt from CC 4563.
    columns: *Br-daily
    config:
      meta:
        <<: *cc4563
        determinant: GMCRSRCTORChargeExclusionFlag
        subscript: B r
        frequency: daily
        unit: flag
        section: Inputs - External Systems
        role: input
