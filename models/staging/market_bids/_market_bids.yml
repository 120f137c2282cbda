anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &bid_segment {name: bid_segment, description: "{{ doc('bid_segment') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}

models:
  - name: ba_hourly_resource_energy_bid_mw
    description: >-
      The width of one step of a day-ahead energy bid: positive to sell, negative to buy. The steps start from the
      self-schedule or minimum load, and each has its BAHourlyResourceSubmittedBidPrice.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *bid_segment, *trading_hour, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BAHourlyResourceEnergyBidMW
        frequency: hourly
        unit: MW
        section: "5.7"
        requirements: [BRQ-13070]
        rulings: [C20]
        starts_family: [price_checks]

  - name: resource_minimum_load_mw
    description: >-
      The least that a unit produces while it is on. A row of it, of a commitment cost or of a minimum time makes the
      market commit the unit.
    columns: [*resource, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ResourceMinimumLoadMW
        frequency: daily
        unit: MW
        section: "5.7"
        minimum: 0
