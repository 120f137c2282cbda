anchors:
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}

models:
  - name: ba_5m_resource_iru_unavailable_mw
    description: Awarded imbalance reserve up that was not available in real time.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BA5MResourceIRUUnavailableMW
        frequency: 5min
        unit: MW
        section: "5.13"
        requirements: [BRQ-19014, BRQ-19080]
        minimum: 0
        calculated_by: shadow_market
        formula: None in a cleared market

  - name: ba_5m_resource_ird_unavailable_mw
    description: Awarded imbalance reserve down that was not available in real time.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BA5MResourceIRDUnavailableMW
        frequency: 5min
        unit: MW
        section: "5.13"
        requirements: [BRQ-19014, BRQ-19080]
        minimum: 0
        calculated_by: shadow_market
        formula: None in a cleared market

  - name: ba_hourly_resource_specific_iru_price
    description: >-
      The price of imbalance reserve up for one resource, such as an intertie's at its scheduling point and tie.
      It replaces the node's.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceSpecificIRUPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        rulings: [D34]
        requirements: [BRQ-19010, BRQ-19060]
        starts_family: true
        calculated_by: shadow_market
        formula: None in a cleared market

  - name: ba_hourly_resource_specific_ird_price
    description: >-
      The price of imbalance reserve down for one resource, such as an intertie's at its scheduling point and tie.
      It replaces the node's.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceSpecificIRDPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        rulings: [D34]
        requirements: [BRQ-19010, BRQ-19060]
        starts_family: true
        calculated_by: shadow_market
        formula: None in a cleared market
