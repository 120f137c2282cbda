anchors:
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

models:
  - name: caiso_gmc_market_services_charge_rate
    description: "The market services rate in force. Tieout ships none: load the one that the ISO publishes."
    columns: [*value, *source_file, *source_line]
    config:
      meta:
        determinant: CAISOGMCMarketServicesChargeRate
        frequency: daily
        unit: $/MWh
        section: Inputs - External Systems
        rulings: [G10]
        minimum: 0
        guide: cc4560

  - name: ba_edam_transitional_load_ramp_factor
    description: "An EDAM entity's ramp-in discount: 0.95 in its first year."
    columns: [*business_associate, *baa, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAEDAMTransitionalLoadRampFactor
        frequency: daily
        unit: ratio
        section: Inputs - External Systems
        rulings: [M6]
        minimum: 0
        maximum: 1
        guide: cc4560

  - name: ba_edam_entity_flag
    description: 1 where the coordinator takes part in EDAM in this area.
    columns: [*business_associate, *baa, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAEDAMEntityFlag
        frequency: daily
        unit: flag
        section: Inputs - External Systems
        guide: cc4560

  - name: ptb_charge_adjustment_gmc_market_services_settlement_amount
    description: A manual adjustment (pass-through bill) of CC 4560.
    columns: [*business_associate, *baa, *ptb_id, *value, *source_file, *source_line]
    config:
      meta:
        determinant: PTBChargeAdjustmentGMCMarketServicesSettlementAmount
        frequency: daily
        unit: $
        section: Inputs - External Systems
        rulings: [M7]
        requirements: [CC4560-4.0]
        charge_code: "4560"
        guide: cc4560

  - name: gmc_market_services_exclusion_flag
    description: 1 where the coordinator is exempt from CC 4560.
    columns: [*business_associate, *value, *source_file, *source_line]
    config:
      meta:
        determinant: GMCMarketServicesExclusionFlag
        frequency: daily
        unit: flag
        section: Inputs - External Systems
        guide: cc4560

  - name: ba_settlement_interval_resource_final_balanced_contract_crn_quantity
    description: Energy that a resource moved under a contract, as far as source and sink balance.
    columns:
      [*business_associate, *resource, *resource_type, *contract, *contract_type, *trading_hour, *trading_interval,
       *value, *source_file, *source_line]
    config:
      meta:
        determinant: BASettlementIntervalResourceFinalBalancedContractCRNQuantity
        frequency: 5min
        unit: MWh
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        guide: cc4560

  - name: settlement_interval_res_npm_day_ahead_energy
    description: Day-ahead energy of a resource in a nodal pricing model area.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: SettlementIntervalResNPMDayAheadEnergy
        frequency: 5min
        unit: MWh
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        guide: cc4560

  - name: caiso_gmc_tor_charge_rate
    description: >-
      The transmission ownership rights rate in force. Tieout ships none: load the one that the ISO publishes.
    columns: [*value, *source_file, *source_line]
    config:
      meta:
        determinant: CAISOGMCTORChargeRate
        frequency: daily
        unit: $/MWh
        section: Inputs - External Systems
        rulings: [G10]
        requirements: [CC4563-1.3]
        minimum: 0
        guide: cc4563

  - name: ptb_charge_adjustment_gmc_tor_settlement_amount
    description: A manual adjustment (pass-through bill) of CC 4563.
    columns: [*business_associate, *ptb_id, *value, *source_file, *source_line]
    config:
      meta:
        determinant: PTBChargeAdjustmentGMCTORSettlementAmount
        frequency: daily
        unit: $
        section: Inputs - External Systems
        rulings: [T1]
        requirements: [CC4563-4.0]
        charge_code: "4563"
        guide: cc4563

  - name: gmc_tor_charge_exclusion_flag
    description: 1 where the coordinator is exempt from CC 4563.
    columns: [*business_associate, *value, *source_file, *source_line]
    config:
      meta:
        determinant: GMCTORChargeExclusionFlag
        frequency: daily
        unit: flag
        section: Inputs - External Systems
        guide: cc4563

  - name: gmc_rsrc_tor_charge_exclusion_flag
    description: 1 where one resource is exempt from CC 4563.
    columns: [*business_associate, *resource, *value, *source_file, *source_line]
    config:
      meta:
        determinant: GMCRSRCTORChargeExclusionFlag
        frequency: daily
        unit: flag
        section: Inputs - External Systems
        guide: cc4563
