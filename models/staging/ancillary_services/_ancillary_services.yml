anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}

models:
  - name: ba_hourly_resource_as_unavailable_mw
    description: Awarded ancillary capacity that was not available in real time.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *service, *trading_hour, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BAHourlyResourceASUnavailableMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19080]
        minimum: 0
        calculated_by: shadow_market
        formula: None in a cleared market
