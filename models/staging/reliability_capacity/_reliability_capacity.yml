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
  - &BrtQ_-hourly
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]

models:
  - name: hourly_nodal_rcu_price
    description: The price of reliability capacity up at a node.
    columns: *p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: HourlyNodalRCUPrice
        subscript: p
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19010]
        role: input
        starts_family: true
        family: reliability_capacity

  - name: baa_hourly_rcu_price
    description: The price of reliability capacity up in an area, at which its transfers are valued.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRCUPrice
        subscript: Q'
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19028]
        role: input
        starts_family: true
        family: reliability_capacity

  - name: ba_hourly_tsr_rcu_transfer_mw
    description: >-
      Reliability capacity up carried by a transfer resource. Capacity that serves its own area is positive.
    columns: *BrQ_r_Q__-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyTSRRCUTransferMW
        subscript: B r Q' r' Q''
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19028]
        role: input
        family: shared_inputs

  - name: ba_5m_resource_rcu_unavailable_mw
    description: Awarded reliability capacity up that was not available in real time.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceRCUUnavailableMW
        subscript: B r t Q'
        frequency: 5min
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19014, BRQ-19080]
        role: input
        minimum: 0
        family: reliability_capacity

  - name: hourly_nodal_rcd_price
    description: The price of reliability capacity down at a node.
    columns: *p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: HourlyNodalRCDPrice
        subscript: p
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19010]
        role: input
        starts_family: true
        family: reliability_capacity

  - name: baa_hourly_rcd_price
    description: The price of reliability capacity down in an area, at which its transfers are valued.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyRCDPrice
        subscript: Q'
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19028]
        role: input
        starts_family: true
        family: reliability_capacity

  - name: ba_hourly_tsr_rcd_transfer_mw
    description: >-
      Reliability capacity down carried by a transfer resource. Capacity that serves its own area is positive.
    columns: *BrQ_r_Q__-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyTSRRCDTransferMW
        subscript: B r Q' r' Q''
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19028]
        role: input
        family: shared_inputs

  - name: ba_5m_resource_rcd_unavailable_mw
    description: Awarded reliability capacity down that was not available in real time.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceRCDUnavailableMW
        subscript: B r t Q'
        frequency: 5min
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19014, BRQ-19080]
        role: input
        minimum: 0
        family: reliability_capacity

  - name: ba_hourly_resource_specific_rcu_price
    description: >-
      The price of reliability capacity up for one resource, such as an intertie's at its scheduling point and
      tie. It replaces the node's.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceSpecificRCUPrice
        subscript: B r t Q'
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [D34]
        requirements: [BRQ-19010, BRQ-19060]
        role: input
        starts_family: true
        family: reliability_capacity

  - name: ba_hourly_resource_specific_rcd_price
    description: >-
      The price of reliability capacity down for one resource, such as an intertie's at its scheduling point and
      tie. It replaces the node's.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceSpecificRCDPrice
        subscript: B r t Q'
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [D34]
        requirements: [BRQ-19010, BRQ-19060]
        role: input
        starts_family: true
        family: reliability_capacity
