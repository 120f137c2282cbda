anchors:
  - &real_time_energy {guide: real_time_energy, version: "6.0.1"}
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
  - &BrtuT_I_Q_M_F_S_R_W_VL_AA_pQNz_PvHn_d_-interval
    [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
     *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
     *load_following_flag, *apnode, *apnode_type, *pnode, *intertie, *contract, *contract_type, *pto, *tac_area,
     *hvac_payer, *non_pto_flag, *transfer_type, *trading_hour, *trading_interval, *value]
  - &BrtuT_I_Q_M_F_S_-interval
    [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
     *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
  - &BrtuT_I_Q_M_F_S_R_AA_pQ-interval
    [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
     *component_type, *component_subtype, *penalty_resource, *apnode, *apnode_type, *pnode, *intertie,
     *trading_hour, *trading_interval, *value]
  - &r-interval
    [*resource, *trading_hour, *trading_interval, *value]

models:
  - name: settlement_interval_rt_meter_ddevengy
    description: Tagged energy of an import or export, which serves as its meter.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_AA_pQNz_PvHn_d_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: SettlementIntervalRTMeterDDEVENGY
        subscript: B r t u T' I' Q' M' F' S' R' W' V L' A A' p Q N z' P v H n' d'
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        role: calculated
        formula: >-
          SUM(SettlementIntervalDeemedDeliveredInterchangeEnergyQuantity) WHERE resource_type IN ('ITIE', 'ETIE')
        operand_filters:
          settlement_interval_deemed_delivered_interchange_energy_quantity: resource_type in ('ITIE', 'ETIE')

  - name: ba_res_settlement_interval_net_load_quantity
    description: Metered load less rooftop production, never turned into supply.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_AA_pQNz_PvHn_d_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BAResSettlementIntervalNetLoadQuantity
        subscript: B r t u T' I' Q' M' F' S' R' W' V L' A A' p Q N z' P v H n' d'
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        named_by: tieout
        rulings: [R4, K1]
        requirements: [RTE-11.0, RTE-11.1]
        role: calculated
        formula: MIN(0, BAResEntitySettlementIntervalOMARChannel1LoadQuantity + BAResDispatchEBTMPQuantity)

  - name: settlement_interval_metered_energy
    description: What a resource delivered or consumed in the interval.
    columns: *BrtuT_I_Q_M_F_S_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: SettlementIntervalMeteredEnergy
        subscript: B r t u T' I' Q' M' F' S'
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R4, E1]
        role: calculated
        formula: >-
          BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity + BAResSettlementIntervalNetLoadQuantity +
          BASettlementIntervalResEIMEntityMeterLoadQuantity + SettlementIntervalRTMeterDDEVENGY +
          BA5MResourceEstimatedMeterQuantity WHERE resource_type <> 'LI'

  - name: ba_resource_baa_rt_meter_quantity
    description: Metered energy by node. Its rows place each resource in the nodal totals.
    columns: *BrtuT_I_Q_M_F_S_R_AA_pQ-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BAResourceBAARTMeterQuantity
        subscript: B r t u T' I' Q' M' F' S' R' A A' p Q
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R4]
        role: calculated
        formula: >-
          BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity + BAResSettlementIntervalNetLoadQuantity +
          BASettlementIntervalResEIMEntityMeterLoadQuantity + SettlementIntervalRTMeterDDEVENGY WHERE
          resource_type <> 'LI'

  - name: resource_wholesale_exemption_flag
    description: 1 where an eligible resource drew energy in the interval and is not charged for it.
    columns: *r-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: ResourceWholesaleExemptionFlag
        subscript: r
        frequency: 5min
        unit: flag
        section: CAISO Formulas
        rulings: [G7, E1]
        requirements: [RTE-10.0]
        role: calculated
        formula: >-
          MAX((IF ResourceDailyApplyWholesaleChargeFlag = 1 AND
          BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity + BA5MResourceEstimatedMeterQuantity < 0 THEN 1
          ELSE 0))
        operand_filters:
          ba_5m_resource_estimated_meter_quantity: resource_type = 'GEN'
