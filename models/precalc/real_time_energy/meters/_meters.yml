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

models:
  - name: settlement_interval_rt_meter_ddevengy
    description: Tagged energy of an import or export, which serves as its meter.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *apnode, *apnode_type, *pnode, *intertie, *contract, *contract_type, *pto, *tac_area,
       *hvac_payer, *non_pto_flag, *transfer_type, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalRTMeterDDEVENGY
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: >-
          SUM(SettlementIntervalDeemedDeliveredInterchangeEnergyQuantity) WHERE resource_type IN ('ITIE', 'ETIE')
        operand_filters:
          settlement_interval_deemed_delivered_interchange_energy_quantity: resource_type in ('ITIE', 'ETIE')

  - name: ba_res_settlement_interval_net_load_quantity
    description: Metered load less rooftop production, never turned into supply.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *apnode, *apnode_type, *pnode, *intertie, *contract, *contract_type, *pto, *tac_area,
       *hvac_payer, *non_pto_flag, *transfer_type, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAResSettlementIntervalNetLoadQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R4, K1]
        requirements: [RTE-11.0, RTE-11.1]
        formula: MIN(0, BAResEntitySettlementIntervalOMARChannel1LoadQuantity + BAResDispatchEBTMPQuantity)
        named_by: tieout

  - name: settlement_interval_metered_energy
    description: What a resource delivered or consumed in the interval.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalMeteredEnergy
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R4, E1]
        formula: >-
          BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity + BAResSettlementIntervalNetLoadQuantity +
          BASettlementIntervalResEIMEntityMeterLoadQuantity + SettlementIntervalRTMeterDDEVENGY +
          BA5MResourceEstimatedMeterQuantity WHERE resource_type <> 'LI'

  - name: ba_resource_baa_rt_meter_quantity
    description: Metered energy by node. Its rows place each resource in the nodal totals.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *apnode, *apnode_type, *pnode, *intertie, *trading_hour,
       *trading_interval, *value]
    config:
      meta:
        determinant: BAResourceBAARTMeterQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R4]
        formula: >-
          BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity + BAResSettlementIntervalNetLoadQuantity +
          BASettlementIntervalResEIMEntityMeterLoadQuantity + SettlementIntervalRTMeterDDEVENGY WHERE
          resource_type <> 'LI'

  - name: resource_wholesale_exemption_flag
    description: 1 where an eligible resource drew energy in the interval and is not charged for it.
    columns: [*resource, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: ResourceWholesaleExemptionFlag
        frequency: 5min
        unit: flag
        section: CAISO Formulas
        rulings: [G7, E1]
        requirements: [RTE-10.0]
        formula: >-
          MAX((IF ResourceDailyApplyWholesaleChargeFlag = 1 AND
          BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity + BA5MResourceEstimatedMeterQuantity < 0 THEN 1
          ELSE 0))
