anchors:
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

models:
  - name: baa_udc_nodal_quantity_flag
    description: Metered energy per distribution company and subsystem. A quantity, despite its name.
    columns: [*udc, *baa, *mss_subgroup, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAAUDCNodalQuantityFlag
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [G7]
        formula: SUM(BAResourceBAARTMeterQuantity)
        market_wide: true

  - name: baa_nodal_quantity_flag
    description: Metered energy at each load aggregation point. A quantity, despite its name.
    columns: [*baa, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAANodalQuantityFlag
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [G7, R16]
        formula: SUM(BAResourceBAARTMeterQuantity) WHERE apnode_type IN ('DEFAULT', 'CUSTOM')
        operand_filters:
          ba_resource_baa_rt_meter_quantity: apnode_type in ('DEFAULT', 'CUSTOM')
        market_wide: true

  - name: ba_resource_nodal_fmm_iie_quantity
    description: Fifteen-minute instructed energy of a resource, repeated at each of its nodes.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval,
       *value]
    config:
      meta:
        determinant: BAResourceNodalFMMIIEQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R15, R16]
        formula: >-
          BAResourceTotalFMMIIEQuantity at each node of BAResourceBAARTMeterQuantity or
          BA5MResourceTotalExpectedEnergy WHERE entity_type <> 'MSS' OR mss_election = 'GROSS'
        named_by: tieout

  - name: baa_nodal_total_fmm_iie_quantity
    description: Fifteen-minute instructed energy of an area's resources at a node.
    columns: [*baa, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAANodalTotalFMMIIEQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R15, R16]
        formula: SUM(BAResourceNodalFMMIIEQuantity)
        market_wide: true

  - name: baa_nodal_etsr_total_fmm_iie_quantity
    description: Fifteen-minute net transfer in at a node, for transfers that settle there.
    columns: [*baa, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAANodalETSRTotalFMMIIEQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R13]
        requirements: [RTE-7.0]
        formula: >-
          SUM(ResourceETSRElectSettlementFlag * (BAAResourceSettlementIntervalFMMEIMTransferToQuantity -
          BAAResourceSettlementIntervalFMMEIMTransferFromQuantity))
        market_wide: true

  - name: baa_nodal_total_fmm_iie_and_etsr_quantity
    description: Fifteen-minute instructed energy and transfers of an area at a node.
    columns: [*baa, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAANodalTotalFMMIIEandETSRQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: BAANodalTotalFMMIIEQuantity + BAANodalETSRTotalFMMIIEQuantity

  - name: nodal_total_fmm_iie_quantity
    description: Fifteen-minute instructed energy and transfers at a node, over all areas.
    columns: [*apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: NodalTotalFMMIIEQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: SUM(BAANodalTotalFMMIIEandETSRQuantity)
        market_wide: true

  - name: nodal_total_fmm_net_mss_iie_quantity
    description: Fifteen-minute instructed energy of a subsystem that settles net.
    columns: [*mss_subgroup, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: NodalTotalFMMNETMSSIIEQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R15]
        formula: SUM(BAResourceTotalFMMIIEQuantity * EXISTS(BAResourceBAARTMeterQuantity))
        market_wide: true

  - name: ba_resource_nodal_rtd_iie_quantity
    description: Five-minute instructed energy of a resource, repeated at each of its nodes.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval,
       *value]
    config:
      meta:
        determinant: BAResourceNodalRTDIIEQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R15, R16]
        formula: >-
          BAResourceTotalRTDIIEQuantity at each node of BAResourceBAARTMeterQuantity WHERE entity_type <> 'MSS' OR
          mss_election = 'GROSS'
        named_by: tieout

  - name: baa_nodal_total_rtd_iie_quantity
    description: Five-minute instructed energy of an area's resources at a node.
    columns: [*baa, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAANodalTotalRTDIIEQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R15, R16]
        formula: SUM(BAResourceNodalRTDIIEQuantity)
        market_wide: true

  - name: baa_nodal_etsr_total_rtd_iie_quantity
    description: Five-minute net transfer in at a node, for transfers that settle there.
    columns: [*baa, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAANodalETSRTotalRTDIIEQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R13]
        requirements: [RTE-7.0]
        formula: >-
          SUM(ResourceETSRElectSettlementFlag * (BAAResourceSettlementIntervalRTDTransferToQuantity -
          BAAResourceSettlementIntervalRTDTransferFromQuantity))
        market_wide: true

  - name: baa_nodal_total_rtd_iie_and_etsr_quantity
    description: Five-minute instructed energy and transfers of an area at a node.
    columns: [*baa, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAANodalTotalRTDIIEandETSRQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: BAANodalTotalRTDIIEQuantity + BAANodalETSRTotalRTDIIEQuantity

  - name: nodal_total_rtd_iie_quantity
    description: Five-minute instructed energy and transfers at a node, over all areas.
    columns: [*apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: NodalTotalRTDIIEQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: SUM(BAANodalTotalRTDIIEandETSRQuantity)
        market_wide: true

  - name: nodal_total_rtd_net_mss_iie_quantity
    description: Five-minute instructed energy of a subsystem that settles net.
    columns: [*mss_subgroup, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: NodalTotalRTDNETMSSIIEQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R15]
        formula: SUM(BAResourceTotalRTDIIEQuantity * EXISTS(BAResourceBAARTMeterQuantity))
        market_wide: true

  - name: ba_resource_nodal_uie_quantity
    description: >-
      Uninstructed energy of a resource, repeated at each of its nodes that is no load aggregation point.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval,
       *value]
    config:
      meta:
        determinant: BAResourceNodalUIEQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R15, R16]
        formula: >-
          SettlementIntervalRealTimeUIE at each node of BAResourceBAARTMeterQuantity WHERE (entity_type <> 'MSS'
          OR mss_election = 'GROSS') AND apnode_type NOT IN ('DEFAULT', 'CUSTOM')
        named_by: tieout

  - name: baa_nodal_total_uie_quantity
    description: Uninstructed energy of an area's resources at a node.
    columns: [*baa, *apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAANodalTotalUIEQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R15, R16]
        formula: SUM(BAResourceNodalUIEQuantity)
        market_wide: true

  - name: nodal_total_uie_quantity
    description: Uninstructed energy at a node, over all areas.
    columns: [*apnode, *apnode_type, *pnode, *intertie, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: NodalTotalUIEQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: SUM(BAANodalTotalUIEQuantity)
        market_wide: true

  - name: ba_resource_lap_uie_quantity
    description: Uninstructed energy of a resource, repeated at each of its load aggregation points.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *apnode, *apnode_type, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAResourceLAPUIEQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R15, R16]
        formula: >-
          SettlementIntervalRealTimeUIE at each load aggregation point of BAResourceBAARTMeterQuantity WHERE
          entity_type <> 'MSS' OR mss_election = 'GROSS'
        named_by: tieout

  - name: nodal_total_lap_load_uie_quantity
    description: Uninstructed energy at a load aggregation point.
    columns: [*apnode, *apnode_type, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: NodalTotalLAPLoadUIEQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R15, R16]
        formula: SUM(BAResourceLAPUIEQuantity)
        market_wide: true

  - name: nodal_net_mss_uie_quantity
    description: Uninstructed energy of a subsystem that settles net.
    columns: [*mss_subgroup, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: NodalNETMSSUIEQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R15]
        formula: SUM(SettlementIntervalRealTimeUIE) WHERE EXISTS(BAResourceBAARTMeterQuantity) = 1
        market_wide: true
