anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &paired_resource {name: paired_resource, description: "{{ doc('paired_resource') }}"}
  - &counter_baa {name: counter_baa, description: "{{ doc('counter_baa') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &p-hourly
    [*pnode, *trading_hour, *value, *source_file, *source_line]
  - &Q_-hourly
    [*baa, *trading_hour, *value, *source_file, *source_line]
  - &BrQ_r_Q__-hourly
    [*business_associate, *resource, *baa, *paired_resource, *counter_baa, *trading_hour, *value, *source_file,
     *source_line]
  - &BrtQ_-interval
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value, *source_file,
     *source_line]
  - &Q_p-hourly
    [*baa, *pnode, *trading_hour, *value, *source_file, *source_line]
  - &BrtQ_-hourly
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]

models:
  - name: hourly_nodal_iru_price
    description: The price of imbalance reserve up at a node.
    columns: *p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: HourlyNodalIRUPrice
        subscript: p
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19010]
        role: input
        starts_family: true
        family: imbalance_reserves

  - name: baa_hourly_iru_price
    description: The price of imbalance reserve up in an area, at which its transfers are valued.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIRUPrice
        subscript: Q'
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19026]
        role: input
        starts_family: true
        family: imbalance_reserves

  - name: ba_hourly_tsr_iru_transfer_mw
    description: >-
      Imbalance reserve up carried by a transfer resource. Capacity that serves its own area is positive.
    columns: *BrQ_r_Q__-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyTSRIRUTransferMW
        subscript: B r Q' r' Q''
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19026]
        role: input
        family: shared_inputs

  - name: ba_5m_resource_iru_unavailable_mw
    description: Awarded imbalance reserve up that was not available in real time.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceIRUUnavailableMW
        subscript: B r t Q'
        frequency: 5min
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19014, BRQ-19080]
        role: input
        minimum: 0
        family: imbalance_reserves

  - name: baa_hourly_nodal_iru_mcc_price
    description: >-
      The part of a node's price of imbalance reserve up that one area's constraints cause, after the deployment
      factor. No row means 0.
    columns: *Q_p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyNodalIRUMCCPrice
        subscript: Q' p
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [D11]
        requirements: [BRQ-19010, BRQ-19480]
        role: input
        starts_family: true
        family: imbalance_reserves

  - name: baa_hourly_iru_hub_requirement_mw
    description: An area's requirement of imbalance reserve up, at its imbalance demand hub.
    columns: *Q_p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIRUHubRequirementMW
        subscript: Q' p
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19010, BRQ-19480]
        role: input
        minimum: 0
        family: imbalance_reserves

  - name: baa_hourly_iru_hub_surplus_mw
    description: The part of that requirement that the demand curve left unprocured.
    columns: *Q_p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIRUHubSurplusMW
        subscript: Q' p
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19010, BRQ-19480]
        role: input
        minimum: 0
        family: shared_inputs

  - name: hourly_nodal_ird_price
    description: The price of imbalance reserve down at a node.
    columns: *p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: HourlyNodalIRDPrice
        subscript: p
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19010]
        role: input
        starts_family: true
        family: imbalance_reserves

  - name: baa_hourly_ird_price
    description: The price of imbalance reserve down in an area, at which its transfers are valued.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIRDPrice
        subscript: Q'
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19026]
        role: input
        starts_family: true
        family: imbalance_reserves

  - name: ba_hourly_tsr_ird_transfer_mw
    description: >-
      Imbalance reserve down carried by a transfer resource. Capacity that serves its own area is positive.
    columns: *BrQ_r_Q__-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyTSRIRDTransferMW
        subscript: B r Q' r' Q''
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19026]
        role: input
        family: shared_inputs

  - name: ba_5m_resource_ird_unavailable_mw
    description: Awarded imbalance reserve down that was not available in real time.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceIRDUnavailableMW
        subscript: B r t Q'
        frequency: 5min
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19014, BRQ-19080]
        role: input
        minimum: 0
        family: imbalance_reserves

  - name: baa_hourly_nodal_ird_mcc_price
    description: >-
      The part of a node's price of imbalance reserve down that one area's constraints cause, after the deployment
      factor. No row means 0.
    columns: *Q_p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyNodalIRDMCCPrice
        subscript: Q' p
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [D11]
        requirements: [BRQ-19010, BRQ-19480]
        role: input
        starts_family: true
        family: imbalance_reserves

  - name: baa_hourly_ird_hub_requirement_mw
    description: An area's requirement of imbalance reserve down, at its imbalance demand hub.
    columns: *Q_p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIRDHubRequirementMW
        subscript: Q' p
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19010, BRQ-19480]
        role: input
        minimum: 0
        family: imbalance_reserves

  - name: baa_hourly_ird_hub_surplus_mw
    description: The part of that requirement that the demand curve left unprocured.
    columns: *Q_p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyIRDHubSurplusMW
        subscript: Q' p
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19010, BRQ-19480]
        role: input
        minimum: 0
        family: shared_inputs

  - name: ba_hourly_resource_specific_iru_price
    description: >-
      The price of imbalance reserve up for one resource, such as an intertie's at its scheduling point and tie.
      It replaces the node's.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceSpecificIRUPrice
        subscript: B r t Q'
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [D34]
        requirements: [BRQ-19010, BRQ-19060]
        role: input
        starts_family: true
        family: imbalance_reserves

  - name: ba_hourly_resource_specific_ird_price
    description: >-
      The price of imbalance reserve down for one resource, such as an intertie's at its scheduling point and tie.
      It replaces the node's.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceSpecificIRDPrice
        subscript: B r t Q'
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [D34]
        requirements: [BRQ-19010, BRQ-19060]
        role: input
        starts_family: true
        family: imbalance_reserves
