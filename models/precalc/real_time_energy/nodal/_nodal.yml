anchors:
  - &real_time_energy {guide: real_time_energy, version: "6.0.1"}
  - &udc {name: udc, description: "{{ doc('udc') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &mss_subgroup {name: mss_subgroup, description: "{{ doc('mss_subgroup') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &apnode {name: apnode, description: "{{ doc('apnode') }}"}
  - &apnode_type {name: apnode_type, description: "{{ doc('apnode_type') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &intertie {name: intertie, description: "{{ doc('intertie') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &entity_type {name: entity_type, description: "{{ doc('entity_type') }}"}
  - &mss_election {name: mss_election, description: "{{ doc('mss_election') }}"}
  - &component_type {name: component_type, description: "{{ doc('component_type') }}"}
  - &component_subtype {name: component_subtype, description: "{{ doc('component_subtype') }}"}
  - &uQ_M_-interval
    [*udc, *baa, *mss_subgroup, *trading_hour, *trading_interval, *value]
  - &Q_AA_pQ-interval
    [*baa, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval, *value]
  - &BrtuT_I_Q_M_F_S_AA_pQ-interval
    [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
     *component_type, *component_subtype, *apnode, *apnode_type, *pnode, *intertie, *trading_hour,
     *trading_interval, *value]
  - &AA_pQ-interval
    [*apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval, *value]
  - &M_-interval
    [*mss_subgroup, *trading_hour, *trading_interval, *value]
  - &BrtuT_I_Q_M_F_S_AA_-interval
    [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
     *component_type, *component_subtype, *apnode, *apnode_type, *trading_hour, *trading_interval, *value]
  - &AA_-interval
    [*apnode, *apnode_type, *trading_hour, *trading_interval, *value]

models:
  - name: baa_udc_nodal_quantity_flag
    description: Metered energy per distribution company and subsystem. A quantity, despite its name.
    columns: *uQ_M_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BAAUDCNodalQuantityFlag
        subscript: u Q' M'
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [G7]
        role: calculated
        formula: SUM(BAResourceBAARTMeterQuantity)
        market_wide: true

  - name: baa_nodal_quantity_flag
    description: Metered energy at each load aggregation point. A quantity, despite its name.
    columns: *Q_AA_pQ-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BAANodalQuantityFlag
        subscript: Q' A A' p Q
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [G7, R16]
        role: calculated
        formula: SUM(BAResourceBAARTMeterQuantity) WHERE apnode_type IN ('DEFAULT', 'CUSTOM')
        operand_filters:
          ba_resource_baa_rt_meter_quantity: apnode_type in ('DEFAULT', 'CUSTOM')
        market_wide: true

  - name: ba_resource_nodal_fmm_iie_quantity
    description: Fifteen-minute instructed energy of a resource, repeated at each of its nodes.
    columns: *BrtuT_I_Q_M_F_S_AA_pQ-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BAResourceNodalFMMIIEQuantity
        subscript: B r t u T' I' Q' M' F' S' A A' p Q
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        named_by: tieout
        rulings: [R15, R16]
        role: calculated
        formula: >-
          BAResourceTotalFMMIIEQuantity at each node of BAResourceBAARTMeterQuantity or
          BA5MResourceTotalExpectedEnergy WHERE entity_type <> 'MSS' OR mss_election = 'GROSS'

  - name: baa_nodal_total_fmm_iie_quantity
    description: Fifteen-minute instructed energy of an area's resources at a node.
    columns: *Q_AA_pQ-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BAANodalTotalFMMIIEQuantity
        subscript: Q' A A' p Q
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R15, R16]
        role: calculated
        formula: SUM(BAResourceNodalFMMIIEQuantity)
        market_wide: true

  - name: baa_nodal_etsr_total_fmm_iie_quantity
    description: Fifteen-minute net transfer in at a node, for transfers that settle there.
    columns: *Q_AA_pQ-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BAANodalETSRTotalFMMIIEQuantity
        subscript: Q' A A' p Q
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R13]
        requirements: [RTE-7.0]
        role: calculated
        formula: >-
          SUM(ResourceETSRElectSettlementFlag * (BAAResourceSettlementIntervalFMMEIMTransferToQuantity -
          BAAResourceSettlementIntervalFMMEIMTransferFromQuantity))
        market_wide: true

  - name: baa_nodal_total_fmm_iie_and_etsr_quantity
    description: Fifteen-minute instructed energy and transfers of an area at a node.
    columns: *Q_AA_pQ-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BAANodalTotalFMMIIEandETSRQuantity
        subscript: Q' A A' p Q
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        role: calculated
        formula: BAANodalTotalFMMIIEQuantity + BAANodalETSRTotalFMMIIEQuantity

  - name: nodal_total_fmm_iie_quantity
    description: Fifteen-minute instructed energy and transfers at a node, over all areas.
    columns: *AA_pQ-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: NodalTotalFMMIIEQuantity
        subscript: A A' p Q
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        role: calculated
        formula: SUM(BAANodalTotalFMMIIEandETSRQuantity)
        market_wide: true

  - name: nodal_total_fmm_net_mss_iie_quantity
    description: Fifteen-minute instructed energy of a subsystem that settles net.
    columns: *M_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: NodalTotalFMMNETMSSIIEQuantity
        subscript: M'
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R15]
        role: calculated
        formula: SUM(BAResourceTotalFMMIIEQuantity) WHERE EXISTS(BAResourceBAARTMeterQuantity) = 1
        operand_filters:
          ba_resource_total_fmm_iie_quantity: entity_type = 'MSS' and mss_election = 'NET'
          ba_resource_baa_rt_meter_quantity: entity_type = 'MSS' and mss_election = 'NET'
        market_wide: true

  - name: ba_resource_nodal_rtd_iie_quantity
    description: Five-minute instructed energy of a resource, repeated at each of its nodes.
    columns: *BrtuT_I_Q_M_F_S_AA_pQ-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BAResourceNodalRTDIIEQuantity
        subscript: B r t u T' I' Q' M' F' S' A A' p Q
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        named_by: tieout
        rulings: [R15, R16]
        role: calculated
        formula: >-
          BAResourceTotalRTDIIEQuantity at each node of BAResourceBAARTMeterQuantity WHERE entity_type <> 'MSS' OR
          mss_election = 'GROSS'

  - name: baa_nodal_total_rtd_iie_quantity
    description: Five-minute instructed energy of an area's resources at a node.
    columns: *Q_AA_pQ-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BAANodalTotalRTDIIEQuantity
        subscript: Q' A A' p Q
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R15, R16]
        role: calculated
        formula: SUM(BAResourceNodalRTDIIEQuantity)
        market_wide: true

  - name: baa_nodal_etsr_total_rtd_iie_quantity
    description: Five-minute net transfer in at a node, for transfers that settle there.
    columns: *Q_AA_pQ-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BAANodalETSRTotalRTDIIEQuantity
        subscript: Q' A A' p Q
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R13]
        requirements: [RTE-7.0]
        role: calculated
        formula: >-
          SUM(ResourceETSRElectSettlementFlag * (BAAResourceSettlementIntervalRTDTransferToQuantity -
          BAAResourceSettlementIntervalRTDTransferFromQuantity))
        market_wide: true

  - name: baa_nodal_total_rtd_iie_and_etsr_quantity
    description: Five-minute instructed energy and transfers of an area at a node.
    columns: *Q_AA_pQ-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BAANodalTotalRTDIIEandETSRQuantity
        subscript: Q' A A' p Q
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        role: calculated
        formula: BAANodalTotalRTDIIEQuantity + BAANodalETSRTotalRTDIIEQuantity

  - name: nodal_total_rtd_iie_quantity
    description: Five-minute instructed energy and transfers at a node, over all areas.
    columns: *AA_pQ-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: NodalTotalRTDIIEQuantity
        subscript: A A' p Q
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        role: calculated
        formula: SUM(BAANodalTotalRTDIIEandETSRQuantity)
        market_wide: true

  - name: nodal_total_rtd_net_mss_iie_quantity
    description: Five-minute instructed energy of a subsystem that settles net.
    columns: *M_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: NodalTotalRTDNETMSSIIEQuantity
        subscript: M'
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R15]
        role: calculated
        formula: SUM(BAResourceTotalRTDIIEQuantity) WHERE EXISTS(BAResourceBAARTMeterQuantity) = 1
        operand_filters:
          ba_resource_total_rtd_iie_quantity: entity_type = 'MSS' and mss_election = 'NET'
          ba_resource_baa_rt_meter_quantity: entity_type = 'MSS' and mss_election = 'NET'
        market_wide: true

  - name: ba_resource_nodal_uie_quantity
    description: >-
      Uninstructed energy of a resource, repeated at each of its nodes that is no load aggregation point.
    columns: *BrtuT_I_Q_M_F_S_AA_pQ-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BAResourceNodalUIEQuantity
        subscript: B r t u T' I' Q' M' F' S' A A' p Q
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        named_by: tieout
        rulings: [R15, R16]
        role: calculated
        formula: >-
          SettlementIntervalRealTimeUIE at each node of BAResourceBAARTMeterQuantity WHERE (entity_type <> 'MSS'
          OR mss_election = 'GROSS') AND apnode_type NOT IN ('DEFAULT', 'CUSTOM')
        operand_filters:
          ba_resource_baa_rt_meter_quantity: apnode_type not in ('DEFAULT', 'CUSTOM')

  - name: baa_nodal_total_uie_quantity
    description: Uninstructed energy of an area's resources at a node.
    columns: *Q_AA_pQ-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BAANodalTotalUIEQuantity
        subscript: Q' A A' p Q
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R15, R16]
        role: calculated
        formula: SUM(BAResourceNodalUIEQuantity)
        market_wide: true

  - name: nodal_total_uie_quantity
    description: Uninstructed energy at a node, over all areas.
    columns: *AA_pQ-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: NodalTotalUIEQuantity
        subscript: A A' p Q
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        role: calculated
        formula: SUM(BAANodalTotalUIEQuantity)
        market_wide: true

  - name: ba_resource_lap_uie_quantity
    description: Uninstructed energy of a resource, repeated at each of its load aggregation points.
    columns: *BrtuT_I_Q_M_F_S_AA_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BAResourceLAPUIEQuantity
        subscript: B r t u T' I' Q' M' F' S' A A'
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        named_by: tieout
        rulings: [R15, R16]
        role: calculated
        formula: >-
          SettlementIntervalRealTimeUIE at each load aggregation point of BAResourceBAARTMeterQuantity WHERE
          entity_type <> 'MSS' OR mss_election = 'GROSS'
        operand_filters:
          ba_resource_baa_rt_meter_quantity: apnode_type in ('DEFAULT', 'CUSTOM')

  - name: nodal_total_lap_load_uie_quantity
    description: Uninstructed energy at a load aggregation point.
    columns: *AA_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: NodalTotalLAPLoadUIEQuantity
        subscript: A A'
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R15, R16]
        role: calculated
        formula: SUM(BAResourceLAPUIEQuantity)
        market_wide: true

  - name: nodal_net_mss_uie_quantity
    description: Uninstructed energy of a subsystem that settles net.
    columns: *M_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: NodalNETMSSUIEQuantity
        subscript: M'
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R15]
        role: calculated
        formula: SUM(SettlementIntervalRealTimeUIE) WHERE EXISTS(BAResourceBAARTMeterQuantity) = 1
        operand_filters:
          settlement_interval_real_time_uie: entity_type = 'MSS' and mss_election = 'NET'
          ba_resource_baa_rt_meter_quantity: entity_type = 'MSS' and mss_election = 'NET'
        market_wide: true
