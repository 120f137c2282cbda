anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &BrtQ_K-hourly
    [*business_associate, *resource, *resource_type, *baa, *service, *trading_hour, *value, *source_file,
     *source_line]

models:
  - name: ba_hourly_resource_day_ahead_as_award_mw
    description: Ancillary service capacity awarded day-ahead.
    columns: *BrtQ_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceDayAheadASAwardMW
        subscript: B r t Q' K
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19010]
        role: input
        minimum: 0
        family: shared_inputs  # Bid cost recovery must see an award even when no ancillary price is loaded.

  - name: ba_hourly_resource_day_ahead_as_price
    description: The day-ahead marginal price of an ancillary service at a resource.
    columns: *BrtQ_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceDayAheadASPrice
        subscript: B r t Q' K
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19010]
        role: input
        starts_family: true
        family: ancillary_services

  - name: ba_hourly_resource_as_unavailable_mw
    description: Awarded ancillary capacity that was not available in real time.
    columns: *BrtQ_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceASUnavailableMW
        subscript: B r t Q' K
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19080]
        role: input
        minimum: 0
        family: ancillary_services
