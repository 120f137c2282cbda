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
  - &penalty_resource {name: penalty_resource, description: "{{ doc('penalty_resource') }}"}
  - &mss_emission_flag {name: mss_emission_flag, description: "{{ doc('mss_emission_flag') }}"}
  - &ruc_participation_flag {name: ruc_participation_flag, description: "{{ doc('ruc_participation_flag') }}"}
  - &load_following_flag {name: load_following_flag, description: "{{ doc('load_following_flag') }}"}
  - &apnode {name: apnode, description: "{{ doc('apnode') }}"}
  - &apnode_type {name: apnode_type, description: "{{ doc('apnode_type') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &intertie {name: intertie, description: "{{ doc('intertie') }}"}
  - &contract {name: contract, description: "{{ doc('contract') }}"}
  - &contract_type {name: contract_type, description: "{{ doc('contract_type') }}"}
  - &pto {name: pto, description: "{{ doc('pto') }}"}
  - &tac_area {name: tac_area, description: "{{ doc('tac_area') }}"}
  - &hvac_payer {name: hvac_payer, description: "{{ doc('hvac_payer') }}"}
  - &non_pto_flag {name: non_pto_flag, description: "{{ doc('non_pto_flag') }}"}
  - &transfer_type {name: transfer_type, description: "{{ doc('transfer_type') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &exceptional_type {name: exceptional_type, description: "{{ doc('exceptional_type') }}"}
  - &energy_type {name: energy_type, description: "{{ doc('energy_type') }}"}

models:
  - name: ba_settlement_interval_res_entity_eim_area_metered_generation_quantity
    description: Metered output of a generator.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *apnode, *apnode_type, *pnode, *intertie, *contract, *contract_type, *pto, *tac_area,
       *hvac_payer, *non_pto_flag, *transfer_type, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity
        frequency: 5min
        unit: MWh
        section: Inputs - Predecessor Charge Codes or Pre-calculations

  - name: ba_res_entity_settlement_interval_omar_channel1_load_quantity
    description: Metered gross load in the ISO's own area. Negative.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *apnode, *apnode_type, *pnode, *intertie, *contract, *contract_type, *pto, *tac_area,
       *hvac_payer, *non_pto_flag, *transfer_type, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAResEntitySettlementIntervalOMARChannel1LoadQuantity
        frequency: 5min
        unit: MWh
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        requirements: [RTE-11.1]

  - name: ba_settlement_interval_res_eim_entity_meter_load_quantity
    description: Metered load in a WEIM or EDAM area. Negative.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *apnode, *apnode_type, *pnode, *intertie, *contract, *contract_type, *pto, *tac_area,
       *hvac_payer, *non_pto_flag, *transfer_type, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BASettlementIntervalResEIMEntityMeterLoadQuantity
        frequency: 5min
        unit: MWh
        section: Inputs - Predecessor Charge Codes or Pre-calculations

  - name: ba_res_dispatch_ebtmp_quantity
    description: Rooftop production that flowed back into the distribution grid. Positive.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *baa, *contract, *contract_type, *trading_hour,
       *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAResDispatchEBTMPQuantity
        frequency: 5min
        unit: MWh
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        requirements: [RTE-11.0, RTE-11.1]

  - name: settlement_interval_deemed_delivered_interchange_energy_quantity
    description: Tagged intertie energy of one interval, which stands in for a meter. Exports are negative.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *apnode, *apnode_type, *pnode, *intertie, *contract, *contract_type, *exceptional_type,
       *energy_type, *pto, *tac_area, *hvac_payer, *non_pto_flag, *transfer_type, *trading_hour, *trading_interval,
       *value, *source_file, *source_line]
    config:
      meta:
        determinant: SettlementIntervalDeemedDeliveredInterchangeEnergyQuantity
        frequency: 5min
        unit: MWh
        section: Inputs - Predecessor Charge Codes or Pre-calculations

  - name: ba_hourly_interchange_deemed_delivered_energy_quantity
    description: Tagged intertie energy of the hour. Exports are negative.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *apnode, *apnode_type, *pnode, *intertie, *contract, *contract_type, *exceptional_type,
       *energy_type, *pto, *tac_area, *hvac_payer, *non_pto_flag, *transfer_type, *trading_hour, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BAHourlyInterchangeDeemedDeliveredEnergyQuantity
        frequency: hourly
        unit: MWh
        section: Inputs - Predecessor Charge Codes or Pre-calculations

  - name: resource_daily_apply_wholesale_charge_flag
    description: 1 where a resource may be exempt from charges on the energy that it draws.
    columns: [*resource, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ResourceDailyApplyWholesaleChargeFlag
        frequency: daily
        unit: flag
        section: Inputs - External Systems
